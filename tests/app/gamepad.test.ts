import fc from "fast-check";
import { afterEach, expect, test, vi } from "vitest";
import { listenToGamepad } from "../../src/app/input/gamepad/gamepad.js";

const IDLE = { forward: 0, right: 0, up: 0, sprint: false, turn: 0, tilt: 0, presses: [] };
const HAT_REST = 9 / 7;
/** Radians in half a second at full deflection. */
const FULL_TURN = 1.4;

/** Each layout's axes at rest, its number of buttons, and the axes of its right stick. */
const LAYOUTS = {
  "two sticks": { rest: [0, 0, 0, 0], buttons: 12, rightStick: [2, 3] },
  "Xbox on Linux": { rest: [0, 0, -1, 0, 0, -1, 0, 0], buttons: 11, rightStick: [3, 4] },
  "triggers last": { rest: [0, 0, 0, 0, -1, -1], buttons: 16, rightStick: [2, 3] },
  "HID with triggers": { rest: [0, 0, 0, -1, -1, 0, 0, 0, 0, HAT_REST], buttons: 14, rightStick: [2, 5] },
  "HID without triggers": { rest: [0, 0, 0, 0, 0, 0, 0, 0, 0, 23 / 7], buttons: 12, rightStick: [2, 5] },
};

afterEach(() => vi.unstubAllGlobals());

function createPad(axes, { buttons = 12, id = "Generic USB pad", mapping = "" } = {}) {
  const released = Array.from({ length: buttons }, () => ({ pressed: false }));
  return { id, mapping, connected: true, axes: [...axes], buttons: released };
}

/** Returns a function that plays for some seconds, and gives the last frame's movement, and all turning and presses. */
function listen(navigator) {
  vi.stubGlobal("navigator", navigator);
  const presses = [];
  const listener = { look: { right: 0, down: 0 }, press: (code) => presses.push(code) };
  const poll = listenToGamepad(listener);
  return (seconds = 0.5) => {
    listener.look = { right: 0, down: 0 };
    let input;
    for (let frame = 0; frame < Math.round(60 * seconds); frame++) input = poll(1 / 60);
    return { ...input, turn: listener.look.right, tilt: listener.look.down, presses: presses.splice(0) };
  };
}

/** The browser sees the pads for one frame, as they are, before anything is touched. */
function connect(...pads) {
  const play = listen({ getGamepads: () => pads.map((pad, index) => pad && { ...pad, index }) });
  play(1 / 60);
  return play;
}

/** Moves an axis over six frames, as a finger would. */
function slide(play, pad, axis, to) {
  const from = pad.axes[axis];
  let turned = 0;
  for (let frame = 1; frame <= 6; frame++) {
    pad.axes[axis] = from + ((to - from) * frame) / 6;
    const { turn, tilt } = play(1 / 60);
    turned += Math.abs(turn) + Math.abs(tilt);
  }
  return turned;
}

test("a standard pad moves, looks, and sends each press once", () => {
  const pad = createPad([0.1, 0, 0, 0], { buttons: 17, mapping: "standard" });
  const play = connect(null, pad);
  expect(play()).toEqual(IDLE);
  pad.axes = [0, -1, 1, 0];
  for (const button of [0, 3, 7, 12]) pad.buttons[button].pressed = true;
  expect(play()).toEqual({
    ...IDLE,
    forward: 1,
    up: 1,
    sprint: true,
    turn: expect.closeTo(FULL_TURN),
    presses: ["KeyF", "Digit1"],
  });
  expect(play(60)).toMatchObject({ forward: 1, turn: expect.closeTo(120 * FULL_TURN), presses: [] });
});

test("a Gamepad API that is missing or forbidden gives no input", () => {
  const forbidden = () => {
    throw new DOMException("Disallowed by permissions policy.", "SecurityError");
  };
  expect(listen({})()).toEqual(IDLE);
  expect(listen({ getGamepads: forbidden })()).toEqual(IDLE);
});

test.each(Object.entries(LAYOUTS))("%s: it is idle at rest, and both sticks work at the first push", (_, layout) => {
  const pad = createPad(layout.rest, layout);
  const play = connect(pad);
  const [x, y] = layout.rightStick;
  expect(play(10)).toEqual(IDLE);
  pad.axes[1] = -1;
  expect(play(20)).toEqual({ ...IDLE, forward: 1 });
  Object.assign(pad.axes, { 0: 1, 1: 0, [x]: 1 });
  expect(play()).toEqual({ ...IDLE, right: 1, turn: expect.closeTo(FULL_TURN) });
  Object.assign(pad.axes, { 0: 0, [x]: 0, [y]: 1 });
  expect(play()).toEqual({ ...IDLE, tilt: expect.closeTo(FULL_TURN) });
  pad.axes = [...layout.rest];
  expect(play()).toEqual(IDLE);
  Object.assign(pad.axes, { 1: 1, [x]: -1 });
  expect(play(5).turn).toBeCloseTo(-10 * FULL_TURN);
  expect(play(600).forward).toBe(-1);
});

test("whatever a device's axes rest at, it gives no input while it is left alone", () => {
  const axis = fc.oneof(fc.constantFrom(-1, 0, 1, HAT_REST, Number.NaN, Infinity), fc.double({ min: -1, max: 1 }));
  fc.assert(
    fc.property(fc.array(axis, { maxLength: 12 }), fc.nat(32), (axes, buttons) => {
      expect(connect(createPad(axes, { buttons }))(3)).toEqual(IDLE);
    }),
  );
});

test.each([
  ["Xbox on Linux", 2, 5],
  ["triggers last", 4, 5],
  ["HID with triggers", 3, 4],
])(
  "%s: triggers that read 0 until they are reported never turn the camera, and the right one sprints",
  (name, ...triggers) => {
    const { rest, buttons } = LAYOUTS[name];
    const pad = createPad(
      rest.map((value) => Math.max(0, value)),
      { buttons },
    );
    const play = connect(pad);
    pad.axes = [...rest];
    expect(play(5)).toEqual(IDLE);
    for (const trigger of triggers) {
      expect(slide(play, pad, trigger, 0)).toBe(0);
      expect(play(1)).toEqual(IDLE);
      expect(slide(play, pad, trigger, 1)).toBe(0);
      expect(play(5)).toEqual({ ...IDLE, sprint: trigger === triggers[1] });
      expect(slide(play, pad, trigger, -1)).toBe(0);
      expect(play(5)).toEqual(IDLE);
    }
  },
);

test("an axis that passed for a stick stops turning the camera once it rests off centre, and the real stick takes over", () => {
  const pad = createPad([0, 0, 0, 0, 0, 0]);
  const play = connect(pad);
  slide(play, pad, 4, 1);
  slide(play, pad, 4, -1);
  play(1.6);
  expect(play(10)).toEqual(IDLE);
  pad.axes[2] = 1;
  expect(play().turn).toBeCloseTo(FULL_TURN);
});

test("a stick that was held as the pad connected works once it has been let go", () => {
  const pad = createPad([0, -1, 1, 0]);
  const play = connect(pad);
  expect(play()).toEqual(IDLE);
  pad.axes = [0, 0, 0, 0];
  play(2.1);
  pad.axes = [0, -1, 1, 0];
  expect(play()).toEqual({ ...IDLE, forward: 1, turn: expect.closeTo(FULL_TURN) });
});

test("a hat is the D-pad, whether it is one axis or two", () => {
  const expected = [["Digit1"], ["KeyR"], ["Digit2"], ["Digit3"], []].map((presses) => ({ ...IDLE, presses }));
  const pressEach = (rest, changes) => {
    const pad = createPad(rest);
    const play = connect(pad);
    return changes.map((change) => {
      pad.axes = Object.assign([...rest], change);
      return play();
    });
  };
  const oneAxis = [-1, -3 / 7, 1 / 7, 5 / 7, HAT_REST].map((value) => ({ 2: value }));
  expect(pressEach([0, 0, HAT_REST, 0], oneAxis)).toEqual(expected);
  expect(pressEach(LAYOUTS["Xbox on Linux"].rest, [{ 7: -1 }, { 6: 1 }, { 7: 1 }, { 6: -1 }, {}])).toEqual(expected);
});

test("a pad with only a D-pad and two buttons walks and jumps", () => {
  const pad = createPad([0, 0], { buttons: 2 });
  const play = connect(pad);
  pad.axes[1] = -1;
  pad.buttons[0].pressed = true;
  expect(play()).toEqual({ ...IDLE, forward: 1, up: 1 });
});

test("Start pauses on an Xbox pad under Linux, and a button that is stuck down does nothing", () => {
  const pad = createPad(LAYOUTS["Xbox on Linux"].rest, { buttons: 11 });
  pad.buttons[0].pressed = true;
  const play = connect(pad);
  pad.buttons[7].pressed = true;
  expect(play()).toEqual({ ...IDLE, presses: ["KeyP"] });
});

test("a wheel and pedals that are listed first neither move the player nor hide the pad behind them", () => {
  const wheel = createPad([0, 0, 0, 0], { id: "Driving Force Racing Wheel" });
  const pedals = createPad([1, 1, -1], { id: "USB device", buttons: 0 });
  const pad = createPad([0, 0, 0, 0]);
  const play = connect(wheel, pedals, pad);
  wheel.axes = [0.6, 1, 1, 1];
  for (const to of [-1, 1]) slide(play, pedals, 1, to);
  expect(play()).toEqual(IDLE);
  pad.axes[1] = -1;
  expect(play()).toEqual({ ...IDLE, forward: 1 });
});

test("a standard pad is preferred for as long as it is connected", () => {
  const other = createPad([0, 0, 0, 0]);
  const standard = createPad([0, 0, 0, 0], { mapping: "standard" });
  const play = connect(other, standard);
  other.axes[0] = 1;
  standard.axes[1] = -1;
  expect(play()).toEqual({ ...IDLE, forward: 1 });
  other.axes[0] = 0;
  standard.connected = false;
  expect(play()).toEqual(IDLE);
  other.axes[0] = 1;
  expect(play()).toEqual({ ...IDLE, right: 1 });
});
