/* What is asked of a release when its answers are recorded. `npm run record-release` does that. */

const FORMATS = "text json csv markdown latex-fragment latex gap gap-display sage mathematica numpy svg".split(" ");

/** A line of each kind of answer. */
const KINDS = [
  "(1+Sqrt(5))/2",
  "dim([n-2,2])",
  "polynomial([n-2,2])",
  "[3,1]*[2,2]",
  "[n-1,1]^2",
  "res([3,1], S2xS2)",
  "qp[2]*s[1] in h",
  "C[2,1,1]^2/2",
  "block(3, [3,2])",
  "matrix([2,1], (1,2,3), orthogonal)",
  "V = [2,1]; dim(V); V^2",
];

const IN_EVERY_FORMAT = [
  ["table", "S4"],
  ["table", "S4", "--permutation"],
  ["table", "S3", "--order", "gap"],
  ["table", "A5"],
  ["table", "C4"],
  ["table", "GL(2,3)"],
  ["value", "[3,1,1]+", "(1,2,3,4,5)"],
  ["dimension", "sym(2,[3,2])"],
  ["row", "M[3,2]"],
  ["row", "X.6", "--group", "GL(2,3)"],
  ["column", "[2,2,1]"],
  ["column", "[3]", "--group", "S4", "--permutation", "--order", "gap"],
  ["decompose", "S[3,2]*S[4,1]"],
  ["decompose", "[3,1,1]+^2"],
  ["decompose", "values(1,0,0)"],
  ["stats", "S7"],
  ["explain", "[4,3,1]", "(3,3,2)"],
  ["distinguish", "[3,3]", "[2,2,2]"],
  ["expand", "plethysm(s[2],s[2])"],
  ["expand", "qp[3]/2", "--basis", "m"],
  ["table", "Dih5"],
  ["table", "B2"],
  ["table", "S2xC3"],
  ...KINDS.map((text) => ["eval", text]),
];

/** Characters, each with its group if it needs one. */
const CHARACTERS = `
[3,1,1] | (3,1,1) | {3,1,1} | 3,1,1 | 3 1 1 | 3+1+1 | [3,1,1,0] | [3,1^2] | 3,1² | 3.1^2 | [1,1,3] | Partition([3,1,1])
311 @ S5 | 31² @ S5 | [311] @ S5 | ［３，１，１］ | [3,1,1,] | $(3,1^2)$ | S^(3,2) | \\chi^{(3,2)} | χ^(3,2) | M^{(3,2)} | [] | () | ∅
[21] | [21]*[2,1] | [21]*[20,1] | [12,10] | (5) | (5) @ S5 | (4)*S[3,2] | 32 S[4,1] | S_{21} @ S3 | \\chi^{32} @ S5
S[5,4,2/2,1] | S[4,2]/[2] | triv+sgn+std+perm+reg @ S4 | TRIV + Sign @ S3 | X.3 @ S5 | X_2*X.4 @ S5 | 3 @ S3 | 0 @ S4
values(4,2,0,1,0) | values(3 −1 -1 . 1) | values(4;2 0 & 1,0) | values([4,2,0,1,0]) | values(3,1,0,-1,-1) | values(0,3,0) @ C3
[n-2,2]*std @ S6 | [n-2,2]*[n-1,1] | sym(2,[n-1,1]) | M[n-2,1,1] - 2 triv | (2)*[n-1,1] | [n-3,3]^0 | adams(2,[n-1,1])/2
2 S[3,2] + S[4,1] - S[5] | -[2,1]/2 | [2,1] ⊗ [2,1] ⊕ [3] | [2,1] \\otimes [2,1] \\oplus [3] | [2,1] × [2,1] | [2,1]^{\\otimes 3}
[2,1] ∗ [2,1] | [2,1] · [2,1] | \\frac{[2,1]}{2} | (1+Sqrt(5))/2*[2,1] | E(3)*[2,1] | [2,1] # a comment | 2(std+sgn) @ S3
Sym^2([3,2]) | Λ^2(S^(3,2)) | \\wedge^2 [3,2] | EXT(3,[3,2]) | alt(2,std) @ S4 | schur([2,1],[3,1]) | adams(2,[3,2]) | ψ^3([3,2])
adams(0,[3,2]) | sym(0,[2,1]) | sym(3,std/2) @ S4 | sym(2,3) @ S2 | ext(2,[2,1]-[3]) | [6,4,2]^2 | [8,6,5,4,3,2,1,1]*[29,1]
res([3,2]) | res([3,2],3) | res([3,2],S3) | res([3,1,1],A5) | res(std) @ S5 | res([4,2], A5) @ A5 | [3,1]*res(std) | res(std,A4)
ind([2,1]) | ind([2,1],[2]) | ind(res([3,2])) | ind(triv) @ S3 | ind(sgn,[2]) @ S2 | [3,1]*ind(std) | ind([2],triv)*[3,1] | res(reg,2) @ S4
[3,1,1]+ + [3,1,1]- | [3,1,1]+*[3,1,1]- | [3,1,1] @ A5 | std^2 @ A5 | M[2,2] @ A4 | X.2*X.3 @ A4 | values(0,0,0,1,0) @ A5
X.2*X.2 @ C5 | [1,2] @ C5 | [1,2]*[1,4] + E(3)*X.3 @ C6 | reg @ C3 | [3,[1,2]]*[2,1] @ GL(2,3) | sym(2,X.20) @ GL(2,5)`;

const FUNCTIONS = `
s[2,1]*s[2,1] | s[2,1] s[1] | s[3,2,1/2,1] | s[2,1] | m[2,1] | p[3,1] | e[2,1] | h[1,2] | s_{(2,1)} | s_3 | s[21] | s(2,1) | 3 | 0
(s[1]+1)^3 | s[2]*(s[2]+s[1,1]) | 2(s[2]+s[1]) | s[2]/3 - p[2] | s[2] · s[1] | s[2] × s[1] | s[2,1]⊗s[2,1] | (q+1) s[2] - q^2*s[1,1]
plethysm(s[3],s[2]) | plethysm(p[2],q*s[1]+1) | plethysm(e[2],s[2,1]) | kron(s[2,1],s[2,1]) | scalar(h[2,1],p[1,1,1]) | omega(s[3,1])
ω(h[2]) | ch(M[2,1]) | ch(sym(2,[2,1]))*s[1] | path[3,2,1] | qp[4] | scalar(qp[2],qp[2]) | s[] | s[4,3,2]*s[3,1] | (3)*s[2]`;

const CLASSES = `
(1,2)(3,4,5) @ S5 | (1 2)(3 4 5) @ S5 | (12)(345) @ S5 | [2,3] @ S5 | (3,2) @ S5 | 32 @ S5 | [3] @ S5 | (1,2,3) @ S6 | (123) @ S5
(2,2) @ S5 | () @ S3 | e @ S3 | id @ S3 | (12) @ S12 | [5]- | (1,3,5,2,4) @ A5 | [3,[0,1]] @ GL(2,3) | [1,3] @ C4 | 2,2,1 | [2^2]`;

/** Lines for `eval`: every operation, and the ways to use names. */
const LINES = `
S[5,4/2] | M[3,2] | X.2 * X.3 in C5 | triv + sgn + std + perm + reg in S3 | values([1^3]: 2, (1,2): 0, [3]: -1) | [3,1]' | dual(X.2) in C5
sym(2, [3,1]) | ext(2, [4,1]) | schur([2,1], [2,1]) | adams(2, [2,1]) | <std^2, std> in S5 | coefficient(s[2,1], m[1,1,1]) | std^2
g([3,2,1], [3,2,1], [3,2,1]) | lr([3,2,1], [2,1], [2,1]) | K([3,2], [2,2,1]) | dim([3,2]) * [2,1] | value([3,1], (1,2)(3,4)) | dim([321])
classsize([3,2]) | centralizer([2,2,1]) | order(A5) | order([3,2]) | E(8) + E(8)^3 | (1 + i)^4 | (1 + q)^2 | n^2 @ S4 | 5! / binomial(4, 2)
res(std) in S5 | res(reg, S4, V4) | ind([1,1], C5, A5) | ind(triv, S2xS3, S5) | ind([[1],[1]]) | box([2,1], [2])^2 | cosets((1,2,3,4), (1,3))
cosets(Dih5) | [2,1]^2 in Dih5 | [[2],[1]]^2 | res([[2],[1]], S3) | [3,1,1]+^2 | [4,1]^2 @ GL(2,3) | [998,2]*[999,1] | s[2,1] in m
s[2][s[2]] | kron(s[2,1], s[2,1]) | skew(s[3,1], s[1]) | omega(s[3,1]) | rows(2, s[2,1]^2) | ch(M[2,1]) | path[2,1] in p | s[5,4/2]
matrix([2,1], (2,3)) | matrix([2,2], (1,2,3), natural) | entries(1, 0; -1, -1) | C[5]+ * C[5]- | C[2]^2 in S1000 | C[1,1]^2 in Dih5
coefficient(C[2,1,1]^3, C[4]) | gldim(3, [2,1]) | gldim(d, [2,2]) | gldim(3, s[2]^2) | cycles(1)^2 | cycles(2) @ S4 | core(3, [7,5,4,2,1])
quotient(2, [4,2]) | V = [4,1]; V * ext(2, V) | V := std; V^2 in S4; V^2 in S5 | G = A5; order(G); reg in G | w = (1,2,3); value([3,1], w)
f = s[2] + s[1,1]; f[f] # a comment | g = [2,1]; g^2 | λ = [3,1]; dim(λ); λ' | x = 1/2; x*[2,1] | P = C[2,1]/3; P^3`;

function listed(text) {
  return text
    .trim()
    .split(/\n| \| /)
    .map((entry) => entry.split(" @ "));
}

const inGroup = (group) => (group ? ["--group", group] : []);

export const COMMANDS = [
  ...IN_EVERY_FORMAT.flatMap((args) => FORMATS.map((format) => [...args, "--format", format])),
  ...listed(CHARACTERS).flatMap(([text, group]) => [
    ["decompose", text, ...inGroup(group), "--format", "json"],
    ["decompose", text, ...inGroup(group)],
  ]),
  ...listed(FUNCTIONS).flatMap(([text]) => [
    ["expand", text, "--format", "json"],
    ["expand", text],
  ]),
  ...listed(LINES).flatMap(([text, group]) => [
    ["eval", text, ...inGroup(group), "--format", "json"],
    ["eval", text, ...inGroup(group)],
  ]),
  ["eval", "qp[3]; s[2,1] in p", "--q", "2", "--basis", "e"],
  ["eval", "--order", "gap", "--", "-[3,2]^2"],
  ...listed(CLASSES).map(([text, group]) => ["column", text, ...inGroup(group), "--format=json"]),
  ...[..."smpeh"].map((basis) => ["expand", "s[3,1]*e[1] - m[2]", "--basis", basis]),
  ...["s_6", "Sym(3)", "Alt(4)", "Z3", "GL2(2)", "S0"].map((name) => ["table", name, "--format", "csv"]),
  ...["latex", "sage", "gap"].map((format) => ["decompose", "[n-1,1]^2", "--format", format]),
  ...["gap-display", "csv", "gap"].map((format) => ["decompose", "X.2*X.3", "--group", "C5", "--format", format]),
  ["table", "--group", "S3"],
  ["expand", "qp[3]", "--q", "-1/2"],
  ["expand", "ch(std)", "--group", "S3"],
  ["decompose", "[3,2]^2", "--order", "gap"],
  ["value", "311", "221"],
  ["value", "[21]", "[2,1]"],
  ["value", "[21]", "[3]", "--group", "S21"],
  ["value", "std", "[3,2]"],
  ["value", "[400,300,200,100]", "[500,250,125,125]"],
  ["value", "[4,3]", "[4,1]", "--group", "GL(2,101)", "--format", "json"],
  ["value", "ind([30,20],[10])", "[10^6]"],
  ["dimension", "S[40,30,20/10,5]"],
  ["dimension", "[n-2,2]", "--group", "S100"],
  ["stats", "S6", "--permutation"],
  ["explain", "[3,2]", "2,2,1", "--permutation"],
];

/** Expressions in the package's exports. */
export const CALLS = [
  ...listed(CHARACTERS).map(([text, group]) => `decompose(${JSON.stringify(text)}, ${JSON.stringify({ group })})`),
  ...listed(FUNCTIONS).map(([text]) => `expand(${JSON.stringify(text)})`),
  'value([4,1], "(1,2)(3,4,5)")',
  "value([3,2], [2,2,1])",
  "value([3,2], [2])",
  "value([1,1,3], [1,2,2])",
  "value([21], [21])",
  'value([1,2], [1,3], { group: "C5" })',
  'value("X.3", "[2,1]", { group: specialize(generalLinear, 3) })',
  "dimension([4,2,1,0])",
  'dimension("std", { group: group("A6") })',
  'row("[2,2]+")',
  "row([2,1])",
  'column([2,1], { permutation: true, order: "gap" })',
  'column("(1,2,3)", { group: specialize(alternating, 4), order: "standard" })',
  "decompose([3,2])",
  'characterTable("S4", { order: "gap" })',
  'characterTable("S3", { permutation: true })',
  "characterTable(specialize(cyclic, 3))",
  'stats("S6")',
  "stats(specialize(symmetric, 5), { permutation: true })",
  "partitions(5)",
  "[explain([5,4,2],[6,3,2]).value, explain([5,4,2],[6,3,2]).tableaux, explain([2,2],[1,3]).list()]",
  'distinguish([3,1], "2,2")',
  "recoverPartition(9, (cycleType) => value([4,3,2], cycleType))",
  'expand("qp[2]*e[2]", { basis: "h", q: 2n })',
  'expand("ch(perm)", { basis: "p", group: "S3" })',
  '["gap","pretty","latex","sage"].map((style) => formatValue(add(rootOfUnity(8), rootOfUnity(8,3)), style))',
  "[multiply(squareRoot(-3), complexConjugate(squareRoot(-3))), equals(squareRoot(-1), rootOfUnity(4))]",
  "listingByType([integers(2,3), integers(0,2)]).at(4)",
  '[new LimitError("x") instanceof InputError, new InputError("x", { start: 0, end: 1 }).span]',
  ...KINDS.map((text) => `evaluate(${JSON.stringify(text)})`),
  'evaluate("std^2; qp[2]", { group: "S4", basis: "p", q: 2n, order: "gap" })',
  'evaluate("dim([321])")',
  '[kronecker([10,6,2], [10,8], "[11,7]"), lr([3,2,1], [2,1], [2,1]), kostka([3,2], [1,2,2])]',
  '[scalar("std^3", "std", { group: "S6" }), scalar([2,1], [2,1]), scalar("p[2]", "p[2]")]',
  'representationMatrix([2,1], "(1,2,3)", { form: "natural" })',
  "representationMatrix([2,2], [2,3,1,4])",
  'classProduct([[3], [3]], { group: "S3" })',
  'classProduct(["[5]+", "[5]-"])',
  '[glDimension(3, [2,1]), characterPolynomial("[n-2,2]"), formatValue(evaluate("polynomial([n-2,2])").results[0].value)]',
  "[core(3, [7,5,4,2,1]), quotient(2, [4,2]), block(3, [3,2])]",
  'characterTable(directProduct([specialize(dihedral, 3), group("C2")]))',
  'decompose("[[1],[1]]^2", { group: specialize(hyperoctahedral, 2) })',
  '(() => { try { evaluate("sgm in S3") } catch ({ name, source, span, mends }) { return { name, source, span, mends } } })()',
  ...["S5", "A5", "C6", "GL(2,4)", "Dih6", "B3", "S3xC2"].map(
    (name) =>
      `((G, g = G.classes.at(3)) => [G.name, G.parameter, G.order, G.classes.count, g, G.characters.at(2), G.classes.indexOf(g), G.centralizerOrder(g), G.elementOrder(g), G.powerMap(g, 2), G.value(G.characters.at(2), g), G.family.whyInvalid(6), G.family.member(2).name])(group("${name}"))`,
  ),
];

export const LINKS = [
  "",
  "#group=S30&table=permutation&expr=S[29,1]*S[15,15]",
  "#group=A5&order=gap&row=3&column=4&expr=[3,1,1]+*[3,1,1]-&powers=3",
  "#group=GL(2,5)&expr=[3,[1,2]]^2&show=values&zeros=true&sort=-2",
  "#group=C12&row=12&column=2",
  "#group=S50&row=204226&column=204226",
  "#expr=[n-2,2]*std&stable=true&find=2",
  "#view=explain&shape=[4,3]&content=(3,2,2)&rule=permutation",
  "#view=explain&topic=card&weight=3,3,3,2&french=true",
  "#view=explain&topic=strips&strip=4",
  "#view=explain&topic=distinguish&other=[6,5]",
  "#view=functions",
  "#view=functions&fn=plethysm(s[3],%20qp[2])&basis=m&q=1/2",
  "#group=B3&expr=[[2],[1]]^2&missing=true",
  "#group=S2xDih5&row=2&column=3",
  "#group=S12&blocks=3&expr=res([7,5])",
  "#view=explain&topic=matrix&shape=[3,2]&word=(1,2,3)&form=orthogonal",
  "#view=explain&topic=card&runners=4",
  "#view=explain&topic=lr&shape=[3,2,1]&inner=[2,1]&factor=[2,1]",
  "#view=explain&topic=paths&paths=3,2,1",
];

const sheetOf = (...texts) => ({ q: "", lines: texts.map((text) => ({ text })) });

/** Worksheets, for a release that has them to put in a link and in storage. */
export const SHEETS = [
  sheetOf("V = S[3,2]", "sym(2, V)", "scalar(V^3, V)", "ind(S[2,1], S4)", "s[2,1] * s[2,1]", "gldim(d, [2,2])", ""),
  sheetOf("# Names that wait for a group", "V = std", "W := V*V - V", "W in S4", "W in A5", "res(V) in S5"),
  sheetOf(
    "H = S2xS2",
    "G = S4",
    "w = (1,2)(3,4)",
    "χ = ind(triv, H, G)",
    "value(χ, w)",
    "matrix([3,1], w); classsize(w) in G",
  ),
  sheetOf("V = [2,1]", "V = V ⊗ V", "V", "g = 3", "g V", "d = [2,2]", "dim(d)", "i = V", "i + 1 # 50% & more"),
  sheetOf("values(4, 2,\n0, 1, 0)", "", "[3,1] +\n[2,2]", "λ = [n-2,2]", "polynomial(λ)", "λ in S6"),
  {
    q: "1/2",
    lines: [
      { text: "plethysm(h[3], h[2])", rows: 2, compared: true },
      { text: "plethysm(h[2], h[3])", compared: true },
      { text: "f = qp[3]" },
      { text: "f in m" },
    ],
  },
];

export const PREFERENCES = { shortcuts: false, split: 35 };
