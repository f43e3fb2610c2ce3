import * as BABYLON from "@babylonjs/core";
import { Game } from "./game.js";

Object.assign(window, { BABYLON, Game });
