import {
  type Parameter,
  type PyAttribute,
  type PyObject,
  type Signature,
  starredName,
  type TypeParameter,
} from "@repydoc/model";
import { hasTellingValue } from "../outline/bare.ts";
import type { Entry } from "../outline/entry.ts";
import { isBound } from "../outline/second-names.ts";
import type { State } from "../state.ts";
import { annotationPieces, valuePieces } from "./expression.ts";
import { type Piece, punctuation } from "./pieces.ts";

const operator = (text: string): Piece => ({ kind: "operator", text });

function bracketed(pair: string, items: Piece[][]): Piece[] {
  const inner = items.flatMap((item, index) => (index > 0 ? [punctuation(", "), ...item] : item));
  return [punctuation(pair.charAt(0)), ...inner, punctuation(pair.charAt(1))];
}

/** The parameters that a caller gives: a method's first is filled in by Python. */
function givenParameters(signature: Signature, entry: Entry): Parameter[] {
  const isOverload = signature !== entry.object && signature !== entry.initializer;
  const parameters = (!isOverload && entry.parameters) || signature.parameters;
  const isFilled = entry.object.kind === "class" || isBound(entry, entry.isMethod);
  return isFilled && parameters[0]?.kind.startsWith("positional") ? parameters.slice(1) : parameters;
}

function parameterPieces(
  parameter: Parameter | TypeParameter,
  holder: PyObject,
  state: State,
  isTyped: boolean,
): Piece[] {
  const type = isTyped && parameter.annotation ? annotationPieces(parameter.annotation, holder, state) : [];
  const isTypeParameter = /^(type-var|param-spec)/.test(parameter.kind);
  const value =
    parameter.default && (isTypeParameter ? annotationPieces : valuePieces)(parameter.default, holder, state);
  return [
    { kind: "parameter", text: starredName(parameter) },
    ...(type.length > 0 ? [punctuation(": "), ...type] : []),
    ...(value ? [operator(type.length > 0 || isTypeParameter ? " = " : "="), ...value] : []),
  ];
}

function typeParameterPieces(parameters: TypeParameter[], holder: PyObject, state: State): Piece[] {
  if (parameters.length === 0 || !state.options.show_signature_type_parameters) return [];
  return bracketed(
    "[]",
    parameters.map((it) => parameterPieces(it, holder, state, true)),
  );
}

function callPieces(signature: Signature, holder: PyObject, state: State): Piece[] {
  const parameters = givenParameters(signature, state.entry);
  const items = parameters.flatMap((parameter, index) => {
    const [before, after] = [parameters[index - 1]?.kind, parameters[index + 1]?.kind];
    const startsKeywords =
      parameter.kind === "keyword-only" && before !== "keyword-only" && before !== "variadic positional";
    const endsPositional = parameter.kind === "positional-only" && after !== "positional-only";
    return [
      ...(startsKeywords ? [[operator("*")]] : []),
      parameterPieces(parameter, holder, state, state.options.show_signature_annotations),
      ...(endsPositional ? [[operator("/")]] : []),
    ];
  });
  return bracketed("()", items);
}

function attributePieces(object: PyAttribute, state: State): Piece[] {
  const { annotation, value } = object;
  const isShown = value && state.options.show_attribute_values && hasTellingValue(object);
  return [
    ...(annotation ? [punctuation(": "), ...annotationPieces(annotation, object, state)] : []),
    ...(isShown ? [operator(" = "), ...valuePieces(value, object, state)] : []),
  ];
}

/** What follows the name in the entry's signature, or in one of its overloads. Empty if there is nothing to say. */
export function signaturePieces(state: State, overload?: Signature): Piece[] {
  const { entry, options } = state;
  const { object } = entry;
  if (object.kind === "module") return [];
  if (object.kind === "attribute") return attributePieces(object, state);
  if (object.kind === "type alias") {
    const value = annotationPieces(object.value, object, state);
    return [...typeParameterPieces(object.typeParameters, object, state), operator(" = "), ...value];
  }
  if (!options.show_signature) return [];
  if (object.kind === "class") {
    const call = entry.initializer ? callPieces(overload ?? entry.initializer, entry.initializer, state) : [];
    return [...typeParameterPieces(object.typeParameters, object, state), ...call];
  }
  const signature = overload ?? object;
  const returns = options.show_signature_annotations && signature.returns;
  return [
    ...typeParameterPieces(signature.typeParameters, object, state),
    ...callPieces(signature, object, state),
    ...(returns ? [operator(" -> "), ...annotationPieces(returns, object, state)] : []),
  ];
}
