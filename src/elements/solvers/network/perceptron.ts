import { between, type Random } from "../../../core/random.js";

export const INPUTS = 9;
const HIDDEN_UNITS = 32;
/** One array holds the hidden layer and then the output layer. Each unit has a weight for each input, then a bias. */
const OUTPUT_WEIGHTS_START = HIDDEN_UNITS * (INPUTS + 1);

/** The Adam optimiser's decay rates, for the running means of the gradient and of its square. */
const [BETA_1, BETA_2] = [0.9, 0.999];

/** Random initial weights for a `Perceptron`. */
export function createWeights(outputs: number, random: Random): Float64Array {
  return Float64Array.from({ length: OUTPUT_WEIGHTS_START + outputs * (HIDDEN_UNITS + 1) }, (_, at) =>
    at < OUTPUT_WEIGHTS_START ? between(random, -0.8, 0.8) : between(random, -0.1, 0.1),
  );
}

/** A multilayer perceptron with one hidden layer. It uses ReLU, which needs no maths that differs between engines. */
export class Perceptron {
  readonly outputs: Float64Array;
  private readonly weights: Float64Array;
  private readonly hidden = new Float64Array(HIDDEN_UNITS);
  private readonly gradient: Float64Array;
  private readonly firstMoment: Float64Array;
  private readonly secondMoment: Float64Array;

  /** Training changes `weights` in place. */
  constructor(weights: Float64Array) {
    this.weights = weights;
    this.outputs = new Float64Array((weights.length - OUTPUT_WEIGHTS_START) / (HIDDEN_UNITS + 1));
    [this.gradient, this.firstMoment, this.secondMoment] = [0, 0, 0].map(() => new Float64Array(weights.length));
  }

  /** The forward pass. Fills `outputs`, and returns that array. */
  predict(inputs: Float64Array): Float64Array {
    const { weights, hidden, outputs } = this;
    for (let unit = 0; unit < HIDDEN_UNITS; unit++)
      hidden[unit] = Math.max(0, weightedSum(weights, unit * (INPUTS + 1), inputs));
    for (let unit = 0; unit < outputs.length; unit++)
      outputs[unit] = weightedSum(weights, OUTPUT_WEIGHTS_START + unit * (HIDDEN_UNITS + 1), hidden);
    return outputs;
  }

  /** Backpropagation: adds the gradient of one sample's squared error to the batch's. */
  accumulateGradient(inputs: Float64Array, targets: Float64Array): void {
    const { weights, hidden, gradient } = this;
    const outputs = this.predict(inputs);
    for (let output = 0; output < outputs.length; output++) {
      const error = outputs[output] - targets[output];
      const first = OUTPUT_WEIGHTS_START + output * (HIDDEN_UNITS + 1);
      addUnitGradient(gradient, first, hidden, error);
      for (let unit = 0; unit < HIDDEN_UNITS; unit++)
        if (hidden[unit] > 0) addUnitGradient(gradient, unit * (INPUTS + 1), inputs, error * weights[first + unit]);
    }
  }

  /** Takes one step of Adam (Kingma and Ba), without bias correction, and clears the batch's gradient. */
  applyGradient(learningRate: number): void {
    const { weights, gradient, firstMoment, secondMoment } = this;
    for (let at = 0; at < weights.length; at++) {
      firstMoment[at] += (1 - BETA_1) * (gradient[at] - firstMoment[at]);
      secondMoment[at] += (1 - BETA_2) * (gradient[at] * gradient[at] - secondMoment[at]);
      weights[at] -= (learningRate * firstMoment[at]) / (Math.sqrt(secondMoment[at]) + 1e-8);
    }
    gradient.fill(0);
  }
}

function weightedSum(weights: Float64Array, first: number, inputs: Float64Array): number {
  let sum = weights[first + inputs.length];
  for (let at = 0; at < inputs.length; at++) sum += weights[first + at] * inputs[at];
  return sum;
}

function addUnitGradient(gradient: Float64Array, first: number, inputs: Float64Array, error: number): void {
  for (let at = 0; at < inputs.length; at++) gradient[first + at] += error * inputs[at];
  gradient[first + inputs.length] += error;
}
