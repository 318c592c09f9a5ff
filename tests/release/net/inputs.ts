/*
 * Inputs from a seeded grammar, as a net under the rules that guess digits and groups. The fixture is in their order, so
 * any change here means recording the release again.
 */

const COUNT = 20_000;

let state = 1;
/** A whole number below `bound`, by Park and Miller's generator. */
function below(bound) {
  state = (state * 48271) % 2147483647;
  return state % bound;
}
const between = (least, most) => least + below(most - least + 1);
const chance = (percent) => below(100) < percent;
const pick = (list) => list[below(list.length)];

function shape(n) {
  const parts = [];
  for (let left = n; left > 0; left -= parts.at(-1)) parts.push(between(1, left));
  return parts.sort((a, b) => b - a);
}

function withExponents(parts, power) {
  return [...new Set(parts)].map((part) => {
    const times = parts.filter((other) => other === part).length;
    return times > 1 ? part + power(times) : String(part);
  });
}

function permutation(n) {
  const points = Array.from({ length: n }, (_, i) => i + 1);
  return shape(n).map((length) => Array.from({ length }, () => points.splice(below(points.length), 1)[0]));
}

function cycles(n, comma, times = "") {
  const moved = permutation(n).filter((cycle) => cycle.length > 1);
  return moved.map((cycle) => `(${cycle.join(comma)})`).join(times) || "()";
}

const choices = (text) => text.trim().split(/\s*\n\s*| \| /);

/**
 * In a form, «rule» is a rule for the same n, and «rule-1», «rule+1» and «rule:3» are for another. A rule is a function
 * of n, or forms parted by " | ". The forms of a rule in `LEAVES` are the only ones used once the text is deep.
 */
const GRAMMAR = {
  n: (n) => n,
  k: () => between(1, 3),
  j: () => between(0, 4),
  commas: (n) => shape(n).join(","),
  digits: (n) => shape(n).join(""),
  spaces: (n) => shape(n).join(" "),
  pluses: (n) => shape(n).join("+"),
  rising: (n) => shape(n).reverse().join(","),
  powers: (n) => withExponents(shape(n), (k) => `^${k}`).join(pick([",", ",", "", "."])),
  raised: (n) => withExponents(shape(n), (k) => "⁰¹²³⁴⁵⁶⁷⁸⁹"[k]).join(pick([",", ""])),
  moved: (n) => shape(n).filter((part) => part > 1),
  cycles: (n) => cycles(n, ","),
  tight: (n) => cycles(n, pick(["", " "])),
  starred: (n) => cycles(n, ",", "*"),
  images: (n) => permutation(n).flat(),
  row: (n) => Array.from({ length: [1, 1, 2, 3, 5, 7][n] ?? 11 }, () => between(-1, 3)).join(pick([",", ",", " "])),
  padded() {
    const d = between(0, 3);
    return [d ? `n-${d}` : "n", ...shape(d)].join(",");
  },
  pair(n) {
    const first = between(0, n);
    return `[[${shape(first)}],[${shape(n - first)}]]`;
  },
  shape: choices(`
    [«commas»] | [«commas»] | [«commas»] | [«commas»] | [«commas»] | [«commas»] | [«commas»] | [«commas»] | [«commas»]
    («commas») | («commas») | [«digits»] | [«digits»] | («digits») | [«powers»] | («powers») | [«raised»] | {«commas»}
    [«rising»] | («rising») | [«spaces»] | [«commas»,0] | Partition([«commas»]) | («j»|«j») | «digits» | [«commas+1»]`),
  bare: choices("«commas» | «digits» | «spaces» | «pluses» | «powers» | «raised» | «rising» | «shape» | ∅ | «row»"),
  class: choices(`
    «shape» | «shape» | «shape» | «cycles» | «cycles» | «tight» | «starred» | [«moved»] | («moved») | («moved-1»)
    Permutation([«images»]) | PermList([«images»]) | e | id | «k»a | «k»b | [2,1^(n-2)] | [«n»]+ | [«n»]- | «digits»`),
  label: choices("[1,«j»] | [2,«k»] | [1,«k»] | [3,[0,1]] | [4,1] | «pair:2» | «pair:3» | [«commas:2»]x[«commas:3»]"),
  symmetric: choices("S«n» | S«n» | S«n» | S_«n» | S_{«n»} | Sym(«n») | SymmetricGroup(«n»)"),
  group: choices(`
    «symmetric» | «symmetric» | «symmetric» | «symmetric» | «symmetric» | «symmetric-1» | «symmetric+1» | A«n» | A«n»
    «other»`),
  other: choices(`
    A«n» | C«n» | C«n» | Z/«n» | Dih«n» | Dih«n» | B2 | B3 | S2 wr S2 | GL(2,2) | GL(2,3) | S2xS3 | S2×S«n-2» | C2^2 | V4
    D4 | Alt(«n»)`),
  subgroup: choices(`
    «symmetric-1» | «symmetric-1» | S«n-2» | «n-1» | A«n» | A«n-1» | C«n» | C2 | Dih«n» | S2xS«n-2» | S«n-1»xS1 | V4 | B2
    S«n» | S_2 \\times S_«n-2»`),
  named: choices(
    "triv | sgn | std | std | perm | reg | X.«k» | X.«k» | Sign | X_«k» | χ₂ | ε | \\mathbf{1} | cycles(«k»)",
  ),
  irreducible: choices(`
    «shape» | «shape» | «shape» | «shape» | «shape» | «shape» | «shape» | «shape» | «shape» | «shape» | S«shape» | S«shape»
    «named» | «named» | «named» | «named» | «named» | «named» | «named» | «named» | M«shape» | M^{«shape»} | S^«shape»
    \\chi^{«digits»} | χ_«shape» | V_{«shape»} | \\yng(«commas») | \\ydiagram{«commas»} | S_{«digits»} | «shape»'
    S[«commas+1»/1] | [«padded»] | [«commas»]+ | values(«row»)`),
  character: choices(`
    «irreducible» | «irreducible» | «irreducible» | «irreducible» | «irreducible» | «irreducible» | «irreducible»
    «character»*«character» | «character» * «character» | «character» + «character» | «character» - «character»
    («character»)^«j» | «irreducible»^2 | «k» «irreducible» | «scalar»*«irreducible» | («character»)/«k» | -«character»
    «character» + «k» | («character» + «character»)*«irreducible» | «character» ⊗ «character» | «character» ⊕ «character»
    sym(«k», «character») | ext(«k», «character») | adams(«j», «character») | schur(«shape:3», «irreducible»)
    dual(«character») | conjugate(«character») | «foreign» | «foreign» | «induced» | «induced» | «induced»`),
  foreign: choices(`
    Sym^2 «irreducible» | \\wedge^2 «irreducible» | Λ^«k»(«character») | ψ^2(«character») | «irreducible»^*
    «irreducible» \\otimes «irreducible» | «irreducible» \\oplus «irreducible» | «irreducible»^{\\oplus 2}
    «irreducible»^{\\otimes 2} | \\mathbb{S}_{(2,1)}(«irreducible») | «irreducible» x «irreducible» | «shape»^T
    «irreducible» tensor «irreducible» | «irreducible»**2 | \\frac{«irreducible»}{2} | $«character»$ | \\mathbb{C}[S_«n»]
    «irreducible» ∘ «irreducible:2» | «irreducible» «irreducible» | sym(«irreducible», 2) | ComplexConjugate(«irreducible»)
    Character(CharacterTable("S«n»"), [«row»]) | Character(t, [«row»]) | [«row»] | alt(2, «irreducible»)
    PermutationCharacter(SymmetricGroup(«n»), Group(«cycles»)) | values([1^«n»]: «j», «class»: «j»)`),
  induced: choices(`
    res(«character+1») | res(«irreducible+1», S«n») | res(«irreducible+1», «n») | res(«irreducible+1», S«n+1», S«n»)
    ind(«character-1») | ind(«irreducible-1», S«n») | ind(«irreducible-1», «n») | ind(«named», «subgroup», S«n»)
    ind(«irreducible-2», «irreducible:2») | ind(«irreducible-2» ⊠ «irreducible:2») | ind(«irreducible-2» ⊗ «irreducible:2»)
    ind(res(«irreducible»)) | res(ind(«irreducible»)) | «irreducible-1»↑S«n» | «irreducible+1»↓S«n» | cosets(«subgroup»)
    cosets(«cycles», «cycles») | cosets(Group(«cycles»)) | Ind_{«subgroup»}^{S_«n»} «named» | Res^{S«n+1»}_{S«n»} «named»`),
  subgroups: choices(`
    «induced» | «induced» | «induced»*«named» | res(«character», «subgroup») | res(«character», «subgroup»)
    res(«named», «group», «subgroup») | res(«named», «subgroup», «group») | ind(«named», «subgroup», «group»)
    ind(«label», «subgroup», «group») | ind(«named», «group») | res(«named») | ind(«named») | «irreducible»|_{«subgroup»}
    box(«irreducible:2», «irreducible:3») | «irreducible:3» ⊠ «irreducible:2» | box(«named», «named») | res(«label», «subgroup»)
    Ind_{S_2 \\times S_«n-2»}^{S_«n»} («named» \\boxtimes «named») | <res(«irreducible», «subgroup»), «named»>
    ind(«shape:2», «shape:1», «named») | res(«irreducible», «subgroup»)*«named» | ind(res(«irreducible», «subgroup»), S«n»)`),
  family: choices(`
    «label» | «label»^2 | «label»*«named» | «named»*«named» | sym(2, «label») | ext(2, «named») | dual(«named») | «named»
    dim(«label») | <«named»^2, «named»> | value(«named», «label») | C«label»^2 | classsize(«label») | order(«label»)
    adams(«k», «named») | E(3)*«named» | «shape» | «shape»^2 | values(«row») | res(«named», «subgroup») | ind(«named»)`),
  stable: choices(`
    [«padded»] | [«padded»]*[«padded»] | («padded»)*«named» | sym(2, [«padded»]) | M[«padded»] - «k» | dim([«padded»])
    polynomial([«padded»]) | polynomial(«named»^2) | cycles(«k»)*cycles(1) | value([«padded»], «class») | res([«padded»])
    ind([«padded»]) | <[«padded»]^2, «named»> | [«padded»]*«irreducible» | g([«padded»], [«padded»], [«padded»])
    n*«named» | dim([«padded»]) - n*(n-1)/2 | [«padded»]' | ind([«padded»], «shape:2») | s[«padded»] | [«padded»]*sgn`),
  scalar: choices(`
    «k» | «k» | «j» | («k») | 1/2 | (1+2)/4 | (2^2) | (2+1) | -1 | E(3) | i | ζ₃ | ω | √5 | (1+Sqrt(5))/2 | «k»! | n | 21`),
  number: choices(`
    «scalar» | «number» + «number» | «scalar»*«number» | («number»)^2 | «number»/«scalar» | dim(«character») | dim(«bare»)
    dim(«shape») | <«character», «irreducible»> | <«irreducible», «irreducible»> | scalar(«function», «basis»)
    («irreducible», «irreducible») | g(«shape», «shape», «shape») | kronecker(«shape», «shape», «shape») | g(«shape», «shape»)
    lr(«shape», «shape-2», «shape:2») | K(«shape», «shape») | kostka(«shape», [«rising»]) | value(«irreducible», «class»)
    value(«character», «class») | classsize(«class») | centralizer(«class») | order(«class») | order(«group») | |«group»|
    χ^(«commas»)(«commas») | χ_{«digits»}^{«digits»} | f^{«shape»} | z_{«shape»} | c^{«digits»}_{«digits-2»,«digits:2»}
    K_{«digits»,«digits»} | g_{«digits»,«digits»,«digits»} | binomial(«n», «j») | C(«n»,2) | factorial(«j») | «irreducible»(«commas»)
    coefficient(«function», «basis») | coefficient(«character», «irreducible») | coefficient(«classes», C«shape»)
    gldim(«k», «shape») | gldim(d, «shape») | gldim(2, «function») | StandardTableaux(«shape»).cardinality() | (1+q)^«j»
    Hom(«irreducible», «irreducible») | the dimension of «irreducible» | ScalarProduct(«irreducible», «irreducible»)`),
  letter: choices("s | s | s | s | m | p | e | h"),
  basis: choices(`
    «letter»[«commas»] | «letter»[«commas»] | «letter»[«commas»] | «letter»[«commas»] | «letter»«shape» | «letter»«shape»
    «letter»_{«digits»} | «letter»_«shape» | «letter»«n» | «letter»_«n» | s[«commas+1»/1] | s_{«digits+1»/1} | qp[«n»]
    path[«commas»] | «letter»([«commas»])`),
  // In a power or a plethysm, a run of digits that is read as one part would take long.
  small: choices(
    "«letter»[«commas»] | «letter»[«commas»] | «letter»(«commas») | «letter»_«n» | qp[«n»] | (s[«n»] + «k»)",
  ),
  function: choices(`
    «basis» | «basis» | «basis» | «function-2»*«basis:2» | «basis-1» «basis:1» | «function» + «function» | «function» - «basis»
    «scalar»*«basis» | q*«function» | («function»)/2 | «small:2»^«k» | «small:2»[«small:2»] | «small:2»(«small:2»)
    plethysm(«small:3», «small:2») | «small:2» ∘ «small:2» | «small:2»@«small:2» | kron(«function», «basis»)
    skew(«function+1», «basis:1») | «basis:1»^\\perp «basis+1» | omega(«function») | rows(«k», «function») | ch(«character»)
    «basis» ⊗ «basis» | «basis» ∗ «basis» | «small:2».plethysm(«small:2») | «basis».itensor(«basis») | «basis».omega()
    «basis».skew_by(«basis:1») | «basis».scalar(«basis») | «basis».coefficient(«shape») | s(«function») | «small:2»**2
    («small:2» + «small:1»)(«small:2») | «basis»*«irreducible» | t*«basis» | «basis»(1,1,1) | «function» + «k»`),
  classSum: choices("C[«commas»] | C[«commas»] | C[«moved»] | C«shape» | C[«cycles»] | C[«n»]+ | C[2] | C_{«shape»}"),
  classes: choices(`
    «classSum» | «classSum»*«classSum» | «classSum»^«j» | («classes» + «classSum»)^2 | «scalar»*«classes» | «classes» - «k»
    («classSum» + 1)/«k» | «classSum» «classSum» | «classSum»*«irreducible»`),
  rest: choices(`
    core(«k», «shape») | quotient(2, «shape») | block(«k», «shape») | core(«shape», 2) | matrix(«shape», «class»)
    matrix(«shape», «cycles», natural) | matrix(«shape», «starred», orthogonal) | entries(«j», «scalar»; -1, «j») | «class»
    «group» | conjugate(«bare») | «bare» | «bare» | «bare»`),
  name: choices("V | W | a | chi | λ | ψ | g | K | C | X | d | i | mu | k | V2 | h2 | s | dim"),
  lines: choices(`
    V = «character»; V^2 | V = «named»; V^2 in «group»; V in «group» | V := «irreducible»; W = V*V; <W, V> | «name» = «shape»; dim(V)
    λ = «shape»; s[λ] | λ = «shape»; dim(λ) | λ = «shape»; λ*λ' | λ = «shape»; μ = «shape»; g(λ, μ, μ) | mu = «class»; C[mu]
    k = «k»; sym(k, «irreducible») | k = «k»; [«n», k] | k = «k»; s[k]*h[k] | k = «k»; k*«irreducible» | k = «k»; [2k,k]
    G = «group»; «named» in G | H = «subgroup»; res(«irreducible», H) | H = «subgroup»; cosets(H) | G = «group»; order(G)
    w = «class»; value(«irreducible», w) | w = «cycles»; matrix(«shape», w) | f = «small»; f*f | f = «small:2»; f[f] | f = «small:2»; f(f)
    «name» = «question»; «name» | g = «irreducible»; g^2 | i = «k»; i*«named» | V = «named»; V = V*V; V + «irreducible»
    V = «induced»; V*«named» | V = [«padded»]; V^2 in «group»; V^2 | P = «classSum»; P^2 | x = «number»; x*«irreducible»
    «question»; «question» | «question» # a comment | # a comment⏎«question» | «character» +⏎«irreducible» | V = «named» in «group»; V^2
    «irreducible»⏎+ «irreducible» | «irreducible»⏎-«irreducible» | «irreducible»*\\⏎«irreducible» | V = «character»;; V;`),
  question: choices(`
    «character» | «character» | «character» | «character» in «group» | «character» in «group» | «subgroups» | «subgroups» in «group»
    «family» in «other» | «stable» | «stable» in «group» | «number» | «number» | «number» | «number» in «group» | «function:3»
    «function:4» | «function:3» in «letter» | «classes» | «classes» in «group» | «rest»`),
};

const LEAVES = { character: "irreducible", function: "basis", number: "scalar", classes: "classSum" };

function fill(form, n, depth = 0) {
  return form.replaceAll("⏎", "\n").replace(/«(\w+)([-+:]\d)?»/g, (_, name, change = "+0") => {
    const size = Math.min(7, Math.max(1, change[0] === ":" ? Number(change[1]) : n + Number(change)));
    const rule = GRAMMAR[(depth > 1 && LEAVES[name]) || name];
    return typeof rule === "function" ? rule(size) : fill(pick(rule), size, depth + Number(name in LEAVES));
  });
}

/** The text with one slip of the hand. It never joins two numbers, which would make n large. */
function mistyped(text) {
  const at = below(text.length);
  const [before, after] = [text.slice(0, at), text.slice(at + 1)];
  const slip = pick([
    text.replace(/[)\]}]$/, ""),
    text.replace(/([a-z])([a-z])/, "$2$1"),
    text.replace(/([a-z]{2})[a-z]/, "$1"),
    text.toUpperCase(),
    text.replace("]", ")"),
    before + after,
    before + pick([...",*( "]) + text.slice(at),
  ]);
  const longRuns = (each) => each.match(/\d\d+/g)?.join();
  return longRuns(slip) === longRuns(text) ? slip : text;
}

/** Each is a function of the library, the forms of its arguments, and the form of the group that is sometimes chosen. */
const CALLS = [
  ...Array(10).fill(["evaluate", ["«question»"], "«group»", 25]),
  ...Array(2).fill(["evaluate", ["«lines»"], "«group»", 25]),
  ["evaluate", ["«subgroups»"], "«group»", 60],
  ["decompose", ["«character»"], "«group»", 50],
  ["decompose", ["«character»"], "«group»", 50],
  ["decompose", ["«subgroups»"], "«group»", 50],
  ["decompose", ["«bare»"], "«group»", 50],
  ["decompose", ["«family»"], "«other»", 100],
  ["decompose", ["«stable»"], "«group»", 30],
  ["value", ["«irreducible»", "«class»"], "«group»", 40],
  ["value", ["«character»", "«class»"], "«group»", 40],
  ["value", ["«bare»", "«bare»"], "«group»", 40],
  ["value", ["«named»", "«label»"], "«other»", 100],
  ["expand", ["«function:3»"], "«group»", 10],
  ["expand", ["«function:4»"], "«group»", 10],
];

function generate() {
  const inputs = new Map();
  while (inputs.size < COUNT) {
    const [call, forms, groupForm, percent] = pick(CALLS);
    const n = between(3, 5);
    const texts = forms.map((form) => fill(form, n)).map((text) => (chance(6) ? mistyped(text) : text));
    const group = chance(percent) ? fill(groupForm, n) : undefined;
    const name = `${call} ${texts.join(" ¦ ").replaceAll("\n", "⏎")}${group ? ` @ ${group}` : ""}`.trimEnd();
    inputs.set(name, { name, call, texts, group });
  }
  return [...inputs.values()];
}

/** Each has a `name` of one line, in which ¦ parts arguments, ⏎ is a line end and @ comes before the chosen group. */
export const INPUTS = generate();
