import { createIsland, loadIsland } from "skerry";

Object.assign(window, { createIsland, loadIsland });
