import { between, type Random } from "../../../core/random.js";

export const INPUTS = 9;
const HIDDEN = 32;
/** Each unit has a weight for each of the layer below, and then its bias. */
const FIRST_OUTPUT = HIDDEN * (INPUTS + 1);

/** Adam's memory of the gradient and of its square. */
const [MOMENTUM, SQUARE_MOMENTUM] = [0.9, 0.999];

/** The weights of a three-layer perceptron. Its hidden units are rectifiers, which need no maths that differs by engine. */
export function createWeights(outputs: number, random: Random): Float64Array {
  return Float64Array.from({ length: FIRST_OUTPUT + outputs * (HIDDEN + 1) }, (_, at) =>
    at < FIRST_OUTPUT ? between(random, -0.8, 0.8) : between(random, -0.1, 0.1),
  );
}

export class Perceptron {
  readonly outputs: Float64Array;
  private readonly weights: Float64Array;
  private readonly hidden = new Float64Array(HIDDEN);
  private readonly gradient: Float64Array;
  private readonly mean: Float64Array;
  private readonly square: Float64Array;

  /** Learning changes the weights in place. */
  constructor(weights: Float64Array) {
    this.weights = weights;
    this.outputs = new Float64Array((weights.length - FIRST_OUTPUT) / (HIDDEN + 1));
    [this.gradient, this.mean, this.square] = [0, 0, 0].map(() => new Float64Array(weights.length));
  }

  /** Sets `outputs`, and gives them. */
  answer(inputs: Float64Array): Float64Array {
    const { weights, hidden, outputs } = this;
    for (let unit = 0; unit < HIDDEN; unit++) hidden[unit] = Math.max(0, weigh(weights, unit * (INPUTS + 1), inputs));
    for (let unit = 0; unit < outputs.length; unit++)
      outputs[unit] = weigh(weights, FIRST_OUTPUT + unit * (HIDDEN + 1), hidden);
    return outputs;
  }

  /** Adds the gradient of one sample's squared error to the batch. */
  study(inputs: Float64Array, wanted: Float64Array): void {
    const { weights, hidden, gradient } = this;
    const outputs = this.answer(inputs);
    for (let output = 0; output < outputs.length; output++) {
      const error = outputs[output] - wanted[output];
      const first = FIRST_OUTPUT + output * (HIDDEN + 1);
      blame(gradient, first, hidden, error);
      for (let unit = 0; unit < HIDDEN; unit++)
        if (hidden[unit] > 0) blame(gradient, unit * (INPUTS + 1), inputs, error * weights[first + unit]);
    }
  }

  /** Takes one step of Adam down the batch's gradient. */
  learn(rate: number): void {
    const { weights, gradient, mean, square } = this;
    for (let at = 0; at < weights.length; at++) {
      mean[at] += (1 - MOMENTUM) * (gradient[at] - mean[at]);
      square[at] += (1 - SQUARE_MOMENTUM) * (gradient[at] * gradient[at] - square[at]);
      weights[at] -= (rate * mean[at]) / (Math.sqrt(square[at]) + 1e-8);
    }
    gradient.fill(0);
  }
}

function weigh(weights: Float64Array, first: number, inputs: Float64Array): number {
  let sum = weights[first + inputs.length];
  for (let at = 0; at < inputs.length; at++) sum += weights[first + at] * inputs[at];
  return sum;
}

function blame(gradient: Float64Array, first: number, inputs: Float64Array, error: number): void {
  for (let at = 0; at < inputs.length; at++) gradient[first + at] += error * inputs[at];
  gradient[first + inputs.length] += error;
}
