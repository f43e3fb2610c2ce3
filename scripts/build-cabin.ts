// Writes the glTF model of the cabin example: `node scripts/run.js scripts/build-cabin.ts`.
import { Color3 } from "@babylonjs/core/Maths/math.color.js";
import { Matrix, Quaternion, Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import { CreateBoxVertexData } from "@babylonjs/core/Meshes/Builders/boxBuilder.js";
import { CreateCylinderVertexData } from "@babylonjs/core/Meshes/Builders/cylinderBuilder.js";
import { CreateSphereVertexData } from "@babylonjs/core/Meshes/Builders/sphereBuilder.js";
import { Document, NodeIO } from "@gltf-transform/core";
import seedrandom from "seedrandom";

const [WIDTH, DEPTH, FLOOR, EAVES, PITCH] = [4.4, 5.6, 0.4, 2.6, 0.62];
const RIDGE = EAVES + (WIDTH / 2) * Math.tan(PITCH);
const PLANK = 0.275;
const [RED, WHITE, TAR, TIMBER, STONE, DOOR] = ["#76291d", "#b3ab9a", "#463d35", "#6e563c", "#67635f", "#2f4a48"];
const [COPPER, BRASS, IRON] = ["#e09a70", "#e6c070", "#55565a"];
const MATERIALS = {
  wood: { metallic: 0, roughness: 0.9 },
  metal: { metallic: 1, roughness: 0.3 },
  window: { metallic: 0, roughness: 0.08 },
};

const random = seedrandom("cabin");
const parts = { wood: [], metal: [], window: [] };

/** No two planks are quite the same colour. */
function add(material, shape, colour, position, { size = [1, 1, 1], turn = [0, 0, 0] }) {
  const rotation = Quaternion.FromEulerAngles(...turn);
  shape.transform(
    Matrix.Scaling(...size).multiply(Matrix.Compose(Vector3.One(), rotation, Vector3.FromArray(position))),
  );
  const tint = Color3.FromHexString(colour)
    .toLinearSpace()
    .scale(0.72 + 0.28 * random());
  shape.colors = Array.from({ length: shape.positions.length / 3 }, () => [...tint.asArray(), 1]).flat();
  shape.uvs = undefined;
  parts[material].push(shape);
}

const box = (colour, position, size, turn, material = "wood") =>
  add(material, CreateBoxVertexData({}), colour, position, { size, turn });
const cylinder = (material, colour, position, [diameterBottom, height, diameterTop = diameterBottom], turn) =>
  add(material, CreateCylinderVertexData({ diameterBottom, diameterTop, height, tessellation: 10 }), colour, position, {
    turn,
  });
const ball = (material, colour, position, diameter) =>
  add(material, CreateSphereVertexData({ diameter, segments: 5 }), colour, position, {});

function walls(side) {
  for (let x = (PLANK - WIDTH) / 2; x < WIDTH / 2; x += PLANK) {
    const height = RIDGE - Math.abs(x) * Math.tan(PITCH) - FLOOR + 0.04;
    box(RED, [x, FLOOR + height / 2, (side * DEPTH) / 2], [PLANK - 0.02, height, 0.05 + 0.05 * random()]);
  }
  for (let z = (PLANK - DEPTH) / 2; z < DEPTH / 2; z += PLANK)
    box(RED, [(side * WIDTH) / 2, (FLOOR + EAVES) / 2, z], [0.05 + 0.05 * random(), EAVES - FLOOR, PLANK - 0.02]);
  for (const end of [-1, 1])
    box(WHITE, [(side * WIDTH) / 2, (FLOOR + EAVES) / 2, (end * DEPTH) / 2], [0.2, EAVES - FLOOR, 0.2]);
  const stone = (x, z) => box(STONE, [x, 0, z], [0.62, 2 * FLOOR, 0.62], [0.1 * random(), 0.5 * random(), 0]);
  for (let index = 0; index <= 8; index++) stone((side * (WIDTH - 0.3)) / 2, (index / 8 - 0.5) * (DEPTH - 0.3));
  for (let index = 1; index < 6; index++) stone((index / 6 - 0.5) * (WIDTH - 0.3), (side * (DEPTH - 0.3)) / 2);
}

function roof(side) {
  const slope = (WIDTH / 2 + 0.4) / Math.cos(PITCH);
  const down = (along, lift, z) => [side * along * Math.cos(PITCH), RIDGE + lift - along * Math.sin(PITCH), z];
  for (let along = 0.12; along < slope; along += 0.3)
    box(TAR, down(along, 0.12, 0), [0.38, 0.06, DEPTH + 0.7], [0, 0, -side * (PITCH - 0.14)]);
  for (const end of [-1, 1])
    box(WHITE, down(slope / 2, 0.06, end * (DEPTH / 2 + 0.37)), [slope + 0.1, 0.2, 0.06], [0, 0, -side * PITCH]);
}

function window(position, heading) {
  const turn = [0, heading, 0];
  box(WHITE, position, [1, 1.1, 0.16], turn);
  box("#10161a", position, [0.78, 0.88, 0.18], turn, "window");
  box(WHITE, position, [0.05, 0.9, 0.21], turn);
  box(WHITE, position, [0.8, 0.05, 0.2], turn);
}

function porch() {
  const front = DEPTH / 2;
  box(WHITE, [-0.8, FLOOR + 1, front], [1.15, 2.05, 0.16]);
  for (const x of [-1.1, -0.8, -0.5]) box(DOOR, [x, FLOOR + 0.96, front], [0.29, 1.9, 0.2]);
  ball("metal", BRASS, [-0.48, FLOOR + 1, front + 0.14], 0.09);
  for (let z = 0.2; z < 1.3; z += 0.22) box(TIMBER, [-0.8, z < 0.9 ? 0.3 : 0.12, front + z], [1.9, 0.14, 0.2]);
  box(IRON, [0, 3.35, front + 0.2], [0.04, 0.04, 0.5], undefined, "metal");
  ball("metal", BRASS, [0, 3.22, front + 0.4], 0.22);
  cylinder("metal", BRASS, [0, 3.11, front + 0.4], [0.36, 0.22, 0.22]);
}

function barrel(x, z) {
  cylinder("wood", TIMBER, [x, 0.22, z], [0.56, 0.44, 0.68]);
  cylinder("wood", TIMBER, [x, 0.66, z], [0.68, 0.44, 0.56]);
  for (const y of [0.2, 0.68]) cylinder("metal", IRON, [x, y, z], [0.64, 0.06]);
}

function torch(x, z) {
  cylinder("wood", TIMBER, [x, 0.85, z], [0.09, 1.7, 0.06]);
  cylinder("metal", COPPER, [x, 1.75, z], [0.08, 0.22, 0.26]);
  return [x, 1.85, z];
}

for (const side of [-1, 1]) {
  walls(side);
  roof(side);
  for (const z of [-1.3, 1.3]) window([(side * WIDTH) / 2, 1.6, z], Math.PI / 2);
}
box("#140c0a", [0, 1.4, 0], [WIDTH - 0.05, 2.2, DEPTH - 0.05]);
box(TAR, [0, RIDGE + 0.14, 0], [0.3, 0.1, DEPTH + 0.74]);
window([1.05, 1.6, DEPTH / 2], 0);
porch();
barrel(1.6, DEPTH / 2 + 0.6);
barrel(WIDTH / 2 + 0.55, 0);
cylinder("metal", COPPER, [0.8, RIDGE + 0.05, -1], [0.34, 1.4]);
cylinder("metal", COPPER, [0.8, RIDGE + 0.92, -1], [0.7, 0.26, 0]);
const flames = [torch(-2.6, 4.8), torch(2.9, 4.6), torch(4.2, -1.4)];

const document = new Document();
const buffer = document.createBuffer();
const accessor = (type, array) => document.createAccessor().setType(type).setArray(array).setBuffer(buffer);
const scene = document.createScene("cabin");
for (const [name, { metallic, roughness }] of Object.entries(MATERIALS)) {
  const { positions, normals, colors, indices } = parts[name][0].merge(parts[name].slice(1));
  const units = Array.from({ length: normals.length / 3 }, (_, at) => Vector3.FromArray(normals, 3 * at).normalize());
  const primitive = document
    .createPrimitive()
    .setAttribute("POSITION", accessor("VEC3", Float32Array.from(positions)))
    .setAttribute("NORMAL", accessor("VEC3", Float32Array.from(units.flatMap((unit) => unit.asArray()))))
    .setAttribute(
      "COLOR_0",
      accessor(
        "VEC4",
        Uint8Array.from(colors, (value) => Math.round(255 * value)),
      ).setNormalized(true),
    )
    // glTF winds its triangles the other way.
    .setIndices(accessor("SCALAR", Uint16Array.from(indices).reverse()))
    .setMaterial(document.createMaterial(name).setMetallicFactor(metallic).setRoughnessFactor(roughness));
  scene.addChild(document.createNode(name).setMesh(document.createMesh(name).addPrimitive(primitive)));
}
for (const position of flames) scene.addChild(document.createNode("torch").setTranslation(position));
await new NodeIO().write("examples/cabin/cabin.glb", document);
