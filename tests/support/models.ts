import { Matrix, Quaternion, Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import { CreateCylinderVertexData } from "@babylonjs/core/Meshes/Builders/cylinderBuilder.js";
import { CreatePlaneVertexData } from "@babylonjs/core/Meshes/Builders/planeBuilder.js";
import { CreateSphereVertexData } from "@babylonjs/core/Meshes/Builders/sphereBuilder.js";
import { Document, WebIO } from "@gltf-transform/core";
import { encode } from "fast-png";
import seedrandom from "seedrandom";

// glTF models as an artist might hand them over.

const placed = (shape, position, turn = [0, 0, 0], size = [1, 1, 1]) =>
  shape.transform(
    Matrix.Compose(Vector3.FromArray(size), Quaternion.FromEulerAngles(...turn), Vector3.FromArray(position)),
  );

function createDocument() {
  const document = new Document();
  const buffer = document.createBuffer();
  const accessor = (type, array) => document.createAccessor().setType(type).setArray(array).setBuffer(buffer);
  const scene = document.createScene();
  function addMesh(parent, [first, ...others], material) {
    const { positions, normals, uvs, indices, matricesIndices, matricesWeights } = others.length
      ? first.merge(others)
      : first;
    const primitive = document
      .createPrimitive()
      .setAttribute("POSITION", accessor("VEC3", Float32Array.from(positions)))
      .setAttribute("NORMAL", accessor("VEC3", Float32Array.from(normals)))
      .setAttribute("TEXCOORD_0", accessor("VEC2", Float32Array.from(uvs)))
      .setIndices(accessor("SCALAR", Uint16Array.from(indices).reverse()))
      .setMaterial(material);
    if (matricesIndices) {
      primitive.setAttribute("JOINTS_0", accessor("VEC4", Uint8Array.from(matricesIndices)));
      primitive.setAttribute("WEIGHTS_0", accessor("VEC4", Float32Array.from(matricesWeights)));
    }
    const node = document.createNode(material.getName()).setMesh(document.createMesh().addPrimitive(primitive));
    parent.addChild(node);
    return node;
  }
  function material(name, colour, paint) {
    const made = document
      .createMaterial(name)
      .setMetallicFactor(0)
      .setRoughnessFactor(0.9)
      .setBaseColorFactor([...colour, 1]);
    if (!paint) return made;
    const data = Uint8Array.from(
      Array.from({ length: 256 * 256 }, (_, at) => paint((at % 256) / 256, (at >> 8) / 256)).flat(),
    );
    const image = encode({ width: 256, height: 256, data });
    return made.setBaseColorTexture(document.createTexture().setMimeType("image/png").setImage(image));
  }
  return { document, scene, accessor, addMesh, material };
}

/**
 * A maple of 5,000 triangles, 10 m tall, with repeating bark and cut-out leaves. Its cards use only the top half of their
 * texture, and the other half is empty, which shows if it is read upside down.
 */
export function treeGlb() {
  const { document, scene, addMesh, material } = createDocument();
  const random = seedrandom("maple");
  const limb = (height, diameterBottom, tessellation, subdivisions) => {
    const shape = CreateCylinderVertexData({
      height,
      diameterBottom,
      diameterTop: 0.04,
      tessellation,
      subdivisions,
      cap: 0,
    });
    return placed(Object.assign(shape, { uvs: shape.uvs.map((value) => 4 * value) }), [0, height / 2, 0]);
  };
  const [wood, leaves] = [[limb(9, 0.5, 13, 10)], []];
  for (let branch = 0; branch < 30; branch++) {
    const [foot, length] = [[0, 3.2 + branch / 6, 0], 3.1 - branch / 17];
    const turn = [1.25 - branch / 35, 2.4 * branch, 0];
    wood.push(placed(limb(length, 0.13, 6, 4), foot, turn));
    for (let leaf = 0; leaf < 55; leaf++) {
      const card = CreatePlaneVertexData({ size: 0.62 });
      card.uvs = card.uvs.map((value, index) => (index % 2 ? value / 2 : value));
      const place = [random() - 0.5, length * (0.45 + 0.65 * random()), random() - 0.5];
      leaves.push(placed(placed(card, place, [6 * random(), 6 * random(), 0]), foot, turn));
    }
  }
  const bark = (u, v) =>
    [96, 76, 58].map((level) => level * (1 + 0.25 * Math.sin(50 * u + 3 * Math.sin(19 * v)))).concat(255);
  const leaf = (u, v) => {
    const [x, y] = [2 * u - 1, 4 * v - 1];
    const isInside = Math.hypot(x, y) < 0.68 + 0.26 * Math.cos(7 * Math.atan2(x, y));
    return [150 - 30 * Math.min(y, 1), 100 + 20 * x, 30, isInside ? 255 : 0];
  };
  addMesh(scene, wood, material("bark", [1, 1, 1], bark));
  addMesh(scene, leaves, material("leaves", [1, 1, 1], leaf).setAlphaMode("MASK").setDoubleSided(true));
  return new WebIO().writeBinary(document);
}

/** Each joint's place. The first is the parent of the others. */
const JOINTS = [[0, 0.8, 0], [0, 0.9, 0.42], ...[0.33, -0.36].flatMap((z) => [-0.13, 0.13].map((x) => [x, 0.72, z]))];
/** Each clip's seconds, its legs' swing, its neck's dip, and how far it carries the body. */
const CLIPS = {
  Idle_Startled: [1, 0, -0.6, 0],
  Idle: [3, 0, 0, 0],
  Walk: [1, 0.4, 0.2, 0.72],
  Gallop: [0.5, 0.9, 0.4, 0],
  Eating: [2, 0, 1.9, 0],
};

/** A skinned deer of about 3,000 triangles that faces +z, with antlers that are not skinned but hang on its neck's joint. */
export function deerGlb(clips = Object.keys(CLIPS)) {
  const { document, scene, accessor, addMesh, material } = createDocument();
  const joints = JOINTS.map((place, index) =>
    document
      .createNode(`joint${index}`)
      .setTranslation(place.map((value, axis) => value - (index ? JOINTS[0][axis] : 0))),
  );
  for (const joint of joints.slice(1)) joints[0].addChild(joint);
  scene.addChild(joints[0]);
  const blob = (joint, position, size, segments, tilt = 0) => {
    const shape = placed(CreateSphereVertexData({ segments }), position, [tilt, 0, 0], size);
    const each = (values) => Array.from({ length: shape.positions.length / 3 }, () => values).flat();
    return Object.assign(shape, { matricesIndices: each([joint, 0, 0, 0]), matricesWeights: each([1, 0, 0, 0]) });
  };
  const body = [
    blob(0, [0, 0.82, 0], [0.42, 0.46, 1.1], 14),
    blob(1, [0, 1.1, 0.52], [0.18, 0.6, 0.22], 8, 0.5),
    blob(1, [0, 1.34, 0.72], [0.17, 0.18, 0.38], 8, 0.3),
    ...JOINTS.slice(2).map(([x, , z], leg) => blob(2 + leg, [x, 0.42, z], [0.1, 0.86, 0.13], 6)),
  ];
  const inverses = JOINTS.flatMap(([x, y, z]) => [...Matrix.Translation(-x, -y, -z).m]);
  const skin = document.createSkin().setInverseBindMatrices(accessor("MAT4", Float32Array.from(inverses)));
  for (const joint of joints) skin.addJoint(joint);
  addMesh(scene, body, material("coat", [0.35, 0.1, 0.03])).setSkin(skin);
  const antler = (side) =>
    placed(
      CreateCylinderVertexData({ height: 0.4, diameterTop: 0.01, diameterBottom: 0.05, tessellation: 5 }),
      [0.12 * side, 0.68, 0.2],
      [0, 0, -0.4 * side],
    );
  addMesh(joints[1], [antler(-1), antler(1)], material("antlers", [0.7, 0.65, 0.5]));

  const shares = Array.from({ length: 17 }, (_, key) => key / 16);
  for (const name of clips) {
    const [seconds, swing, dip, travel] = CLIPS[name];
    const animation = document.createAnimation(name);
    const track = (joint, path, valueAt) => {
      const sampler = document
        .createAnimationSampler()
        .setInput(
          accessor(
            "SCALAR",
            Float32Array.from(shares, (share) => seconds * share),
          ),
        )
        .setOutput(accessor(path === "rotation" ? "VEC4" : "VEC3", Float32Array.from(shares.flatMap(valueAt))));
      animation
        .addSampler(sampler)
        .addChannel(document.createAnimationChannel().setTargetNode(joint).setTargetPath(path).setSampler(sampler));
    };
    const nod = (angle) => Quaternion.FromEulerAngles(angle, 0, 0).asArray();
    track(joints[0], "translation", (share) => [0, 0.8, travel * share]);
    track(joints[1], "rotation", (share) => nod(dip + 0.08 * Math.sin(2 * Math.PI * share)));
    for (const [leg, sign] of [1, -1, -1, 1].entries())
      track(joints[2 + leg], "rotation", (share) => nod(sign * swing * Math.sin(2 * Math.PI * share)));
  }
  return new WebIO().writeBinary(document);
}
