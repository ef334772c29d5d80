// Usage: npm_adapter.cjs PACKAGE. The prime fields of bn.js, or of @noble/curves, from
// NODE_PATH. Each routine takes the field's prime and the operands as BigInt.
const { createInterface } = require("node:readline");
const { readFileSync } = require("node:fs");

const name = process.argv[2];
const { version } = JSON.parse(readFileSync(`${process.env.NODE_PATH}/${name}/package.json`));

class Unsupported extends Error {}

function isSquare(a, p) {
  let power = 1n;
  for (let e = (p - 1n) / 2n, b = a; e > 0n; e >>= 1n, b = b * b % p) {
    if (e & 1n) power = power * b % p;
  }
  return power !== p - 1n;
}

function bnRoutines() {
  const BN = require("bn.js");
  const load = (n) => new BN(n.toString(16), 16);
  const store = (n) => BigInt(n.toString(10));
  // These primes have a reduction of their own.
  const named = new Map(["k256", "p224", "p192", "p25519"].map((k) => [store(BN._prime(k).p), k]));
  const contexts = [
    { prefix: "red", make: (p) => BN.red(load(p)) },
    { prefix: "mont", make: (p) => BN.mont(load(p)) },
    { prefix: "named", make: (p) => BN.red(named.get(p)),
      fields: [...named.keys()].map((p) => ({ p: `${p}` })) },
  ];
  const methods = [
    ["field_add", "redAdd"], ["field_add", "redIAdd"],
    ["field_subtract", "redSub"], ["field_subtract", "redISub"],
    ["field_multiply", "redMul"], ["field_multiply", "redIMul"],
    ["field_square", "redSqr"], ["field_square", "redISqr"],
    ["field_inverse", "redInvm"], ["field_power", "redPow"], ["field_sqrt", "redSqrt"],
  ];
  return contexts.flatMap(({ prefix, make, fields }) => methods.map(([op, method]) => ({
    op, name: `${prefix}.${method}`, fields,
    run(p, { a, b, exponent }) {
      if (op === "field_sqrt" && !isSquare(a, p)) throw new Unsupported("it assumes a square");
      const context = make(p);
      const first = load(a).toRed(context);
      const second = op === "field_power" ? load(exponent) : load(b).toRed(context);
      const result = first[method](second);
      const inPlace = method.startsWith("redI") && op !== "field_inverse";
      return store((inPlace ? first : result).fromRed());
    },
  })));
}

// Later releases are ES modules, and have renamed Fp and its square.
async function nobleRoutines() {
  const path = "@noble/curves/abstract/modular";
  const modular = await import(require.resolve(version.startsWith("0.") ? path : `${path}.js`));
  const field = modular.Field ?? modular.Fp;
  const routines = Object.entries({
    field_add: "add", field_subtract: "sub", field_multiply: "mul",
    field_square: modular.Field ? "sqr" : "square",
    field_inverse: modular.Field ? "inv" : "invert", field_power: "pow", field_sqrt: "sqrt",
  }).map(([op, method]) => ({
    op, name: `Fp.${method}`,
    run(p, { a, b, exponent }) {
      try {
        return field(p)[method](a, op === "field_power" ? exponent : b);
      } catch (error) {
        if (op === "field_sqrt" && error.message === "Cannot find square root") return null;
        throw error;
      }
    },
  }));
  if (!modular.Field) return routines;
  return [...routines, {
    op: "field_sqrt", name: "FpIsSquare",
    run: (p, { a }) => (modular.FpIsSquare(field(p), a) ? field(p).sqrt(a) : null),
  }];
}

function answer(routines, request) {
  if (request.op === "hello") {
    return { name: name.replace(/\W/g, ""), version, fields: "prime", routines,
             ops: [...new Set(routines.map(({ op }) => op))] };
  }
  const routine = routines.find(({ op, name, fields }) => op === request.op
    && (request.routine ?? name) === name && (fields?.some(({ p }) => p === request.p) ?? true));
  if (!routine || request.modulus || request.tower || request.p === "2") {
    return { unsupported: "only its own routines, modulo an odd prime" };
  }
  const [a, b, exponent] = [request.a, request.b, request.exponent].map((n) => BigInt(n ?? 0));
  try {
    return { element: routine.run(BigInt(request.p), { a, b, exponent })?.toString() ?? null };
  } catch (error) {
    return { [error instanceof Unsupported ? "unsupported" : "error"]: error.message };
  }
}

Promise.resolve(name === "bn.js" ? bnRoutines() : nobleRoutines()).then((routines) =>
  createInterface({ input: process.stdin }).on(
    "line", (line) => console.log(JSON.stringify(answer(routines, JSON.parse(line))))));
