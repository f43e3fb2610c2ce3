import * as BABYLON from "@babylonjs/core";
import "@babylonjs/loaders/glTF/2.0/glTFLoader.js";
import { Game } from "./game.js";

Object.assign(window, { BABYLON, Game });
