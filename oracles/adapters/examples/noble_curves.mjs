#!/usr/bin/env node
// The tower of BLS12-381 in @noble/curves 2: Fp, then u^2 + 1, v^3 - (1 + u) and w^2 - v.
// Run `npm install --prefix DIR @noble/curves@2`, and set NODE_PATH to DIR/node_modules.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { createInterface } from "node:readline";
import { pathToFileURL } from "node:url";

// Unlike a plain import, this also looks in NODE_PATH.
const source = pathToFileURL(createRequire(import.meta.url).resolve("@noble/curves/bls12-381.js"));
const { version } = JSON.parse(readFileSync(new URL("package.json", source)));
const { Fp, Fp2, Fp6, Fp12 } = (await import(source)).bls12_381.fields;

const p = Fp.ORDER;
const levels = [Fp, Fp2, Fp6, Fp12];
// An element of a level is the integer c0 + c1 Q + ..., where Q is the order of the level below.
const orders = [p, p ** 2n, p ** 6n];
const tower = [[1, 0, 1], [p - 1n + (p - 1n) * p, 0, 0, 1], [(p - 1n) * p ** 2n, 0, 1]]
  .map((modulus) => modulus.map(String));
const fields = levels.map((_, h) => ({ p: `${p}`, tower: h ? tower.slice(0, h) : undefined }));

function load(n, height) {
  if (height === 0) return n;
  const Q = orders[height - 1];
  return Object.fromEntries(Object.keys(levels[height].ZERO).map(
    (key, i) => [key, load(n / Q ** BigInt(i) % Q, height - 1)]));
}

function store(element, height) {
  if (height === 0) {
    if (element < 0n || element >= p) throw new Error(`the coordinate ${element} is not reduced`);
    return element;
  }
  return Object.keys(levels[height].ZERO).reduceRight(
    (n, key) => n * orders[height - 1] + store(element[key], height - 1), 0n);
}

const routines = [
  { op: "field_add", name: "add" },
  { op: "field_subtract", name: "sub" },
  { op: "field_multiply", name: "mul" },
  { op: "field_square", name: "sqr" },
  { op: "field_inverse", name: "inv" },
  { op: "field_power", name: "pow" },
  { op: "field_sqrt", name: "sqrt", fields: fields.slice(0, 2) },
  { op: "field_frobenius", name: "frobeniusMap", fields: fields.slice(1) },
];
const fieldOf = (entry) => JSON.stringify([entry.p, entry.modulus, entry.tower]);

function answer(request) {
  if (request.op === "hello") {
    return { name: "noble-curves", version, ops: routines.map(({ op }) => op), fields, routines };
  }
  const routine = routines.find(({ op }) => op === request.op);
  if (!routine || !(routine.fields ?? fields).map(fieldOf).includes(fieldOf(request))) {
    return { unsupported: "no such routine on this field" };
  }
  const height = request.tower?.length ?? 0;
  try {
    const second = request.b ? load(BigInt(request.b), height)
      : request.exponent ? BigInt(request.exponent) : request.times;
    const result = levels[height][routine.name](load(BigInt(request.a), height), second);
    return { element: `${store(result, height)}` };
  } catch (error) {
    const noRoot = request.op === "field_sqrt" && error.message === "Cannot find square root";
    return noRoot ? { element: null } : { error: error.message };
  }
}

for await (const line of createInterface({ input: process.stdin })) {
  console.log(JSON.stringify(answer(JSON.parse(line))));
}
