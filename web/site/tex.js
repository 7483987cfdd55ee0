// Spells any text for LaTeX, with no package and under any engine.

const tex = String.raw;

/**
 * `\emptycirclechar252{ü}{\"u}` prints the character where the engine knows Unicode and the font has it, and otherwise
 * its spelling. pdfTeX then never looks at the character's bytes. The macro has no parameters, since a # would have to
 * be doubled in a beamer frame or in another macro. So the code point goes to a scratch register.
 */
export const CHARACTER_MACRO = tex`\providecommand\emptycirclechar{\afterassignment\emptycirclechoose\count255 }
\providecommand\emptycirclechoose{\csname @\ifodd0\ifdefined\Umathchar\iffontchar\font\count255 1\fi\fi\space first\else second\fi oftwo\endcsname}`;

/**
 * Reads a table of characters, each followed at once by its spelling.
 * @param {string} entries
 * @param {(spelling: string) => string} [wrap]
 * @returns {[string, string][]}
 */
const table = (entries, wrap = (spelling) => `{${spelling}}`) => entries.split(/\s+/).map((entry) => [entry[0], wrap(entry.slice(1))]);

/** LaTeX's default encoding, OT1, lacks some letters. T1 is always there, but must be asked for. */
const inT1 = (/** @type {string} */ spelling) => tex`{\fontencoding{T1}\selectfont${spelling}}`;

const ASCII = new Map([
  ...table('{{ }} $$ && ## %%', (sign) => `\\${sign}`),
  ...table(tex`\\textbackslash <\textless >\textgreater |\textbar '\textquotesingle ${'`'}\textasciigrave`, (spelling) => `${spelling}{}`),
  // In OT1 only the typewriter font has these. The others have a curly quote and accents in their places.
  ...table('"34 ^94 _95 ~126', (code) => tex`{\ttfamily\char${code}}`),
  // Babel makes these shorthands in some languages.
  ...table(':: ;; !! ?? ==', (sign) => tex`\string${sign}`),
]);

const SPELLINGS = new Map([
  ...table(
    tex`ß\ss æ\ae Æ\AE œ\oe Œ\OE ø\o Ø\O ł\l Ł\L ı\i ȷ\j ¡\textexclamdown ¿\textquestiondown ‐- –\textendash —\textemdash …\ldots
    ‘\textquoteleft ʻ\textquoteleft ’\textquoteright ʼ\textquoteright “\textquotedblleft ”\textquotedblright ⁄/
    £\pounds €\texteuro ¥\textyen ¢\textcent §\S ¶\P ©\copyright ®\textregistered ™\texttrademark ‰\textperthousand
    ΑA ΒB ΕE ΖZ ΗH ΙI ΚK ΜM ΝN ΟO ΡP ΤT ΧX`,
  ),
  ...table(
    tex`ð\dh Ð\DH þ\th Þ\TH đ\dj Đ\DJ ŋ\ng Ŋ\NG «\guillemotleft »\guillemotright ‹\guilsinglleft ›\guilsinglright
    „\quotedblbase ‚\quotesinglbase`,
    inT1,
  ),
  ...table(
    tex`α\alpha β\beta γ\gamma δ\delta ε\varepsilon ϵ\epsilon ζ\zeta η\eta θ\theta ϑ\vartheta ι\iota κ\kappa λ\lambda μ\mu ν\nu ξ\xi οo
    π\pi ϖ\varpi ρ\rho ϱ\varrho σ\sigma ς\varsigma τ\tau υ\upsilon φ\varphi ϕ\phi χ\chi ψ\psi ω\omega
    Γ\Gamma Δ\Delta Θ\Theta Λ\Lambda Ξ\Xi Π\Pi Σ\Sigma Υ\Upsilon Φ\Phi Ψ\Psi Ω\Omega
    −- ±\pm ∓\mp ×\times ÷\div ·\cdot ⋅\cdot •\bullet ∘\circ ∗\ast °^\circ ′^\prime †\dagger ‡\ddagger ¬\neg √\surd ∞\infty
    ≤\leq ≥\geq ≠\neq ≈\approx ≡\equiv ∼\sim ≃\simeq ∝\propto ≪\ll ≫\gg ⊥\perp ∥\parallel ∠\angle ⟨\langle ⟩\rangle
    ∈\in ∉\notin ⊂\subset ⊃\supset ⊆\subseteq ⊇\supseteq ∩\cap ∪\cup ∅\emptyset ∧\wedge ∨\vee ∀\forall ∃\exists ⊕\oplus ⊗\otimes
    ∂\partial ∇\nabla ∆\Delta ∑\Sigma ∏\Pi ∫\smallint ℓ\ell ℏ\hbar ħ\hbar ℵ\aleph ★\star ♭\flat ♯\sharp ♠\spadesuit ♣\clubsuit
    ←\leftarrow →\rightarrow ↑\uparrow ↓\downarrow ↔\leftrightarrow ⇐\Leftarrow ⇒\Rightarrow ⇔\Leftrightarrow ↦\mapsto
    ⁰^0 ¹^1 ²^2 ³^3 ⁴^4 ⁵^5 ⁶^6 ⁷^7 ⁸^8 ⁹^9 ⁺^+ ⁻^- ⁿ^n ₀_0 ₁_1 ₂_2 ₃_3 ₄_4 ₅_5 ₆_6 ₇_7 ₈_8 ₉_9 ₊_+ ₋_-`,
    (spelling) => `{$${spelling}$}`,
  ),
]);

/** @type {Record<string, string>} The commands for combining marks. */
const ABOVE = {
  '\u0300': '\\`',
  '\u0301': "\\'",
  '\u0302': '\\^',
  '\u0303': '\\~',
  '\u0304': '\\=',
  '\u0306': '\\u',
  '\u0307': '\\.',
  '\u0308': '\\"',
  '\u030a': '\\r',
  '\u030b': '\\H',
  '\u030c': '\\v',
};
/** @type {Record<string, string>} */
const BELOW = { '\u0323': '\\d', '\u0326': '\\textcommabelow', '\u0327': '\\c', '\u0331': '\\b' };
const [HOOK, HORN, OGONEK] = ['\u0309', '\u031b', '\u0328'];

/** Joiners, direction marks and variation selectors show nothing. */
const INVISIBLE = /[\p{Cf}\p{Variation_Selector}]/u;
/** These stop an engine as it reads the line, even in an argument that it drops. */
const UNREADABLE = /[\p{Cc}\p{Cs}\ufffd-\uffff]/u;

/**
 * Sets a mark over what has an accent already, or is no letter of the text font. TeX's own accents take only a bare letter.
 * @param {string} mark
 * @param {string} body
 * @param {boolean} tall
 */
const stacked = (mark, body, tall) => tex`{\leavevmode\ooalign{${body}\cr\hidewidth\raise${tall ? '.5' : '0'}ex\hbox{${mark}}\hidewidth}}`;

/**
 * Spells a letter and the combining marks on it.
 * @param {string} cluster
 * @returns {string | undefined}
 */
function accented(cluster) {
  const [base, ...marks] = cluster.normalize('NFD');
  const latin = /[a-z]/i.test(base);
  const letter = latin ? base : SPELLINGS.get(base);
  const above = marks.filter((mark) => ABOVE[mark] || mark === HOOK);
  const others = marks.filter((mark) => !above.includes(mark));
  if (!letter || marks.length === 0 || marks.length > 3) return undefined;
  if (others.some((mark) => !BELOW[mark] && mark !== HORN && mark !== OGONEK)) return undefined;

  let spelling = above.length > 0 && /[ij]/.test(base) ? `\\${base}` : letter;
  for (const [k, mark] of above.entries()) {
    const tall = k > 0 || base !== base.toLowerCase();
    if (mark === HOOK) spelling = stacked(tex`\raise.3ex\hbox{\textquoteright}`, spelling, tall);
    else spelling = latin && k === 0 ? `${ABOVE[mark]}{${spelling}}` : stacked(`${ABOVE[mark]}{}`, spelling, tall);
  }
  for (const mark of others) {
    if (mark === HORN) spelling = tex`${spelling}\kern-.12em\lower.3ex\hbox{\textquoteright}\kern-.06em{}`;
    else spelling = mark === OGONEK ? inT1(tex`\k{${spelling}}`) : `${BELOW[mark]}{${spelling}}`;
  }
  return spelling;
}

/**
 * Returns nothing for a character that pdflatex has no way to print.
 * @param {string} character
 * @returns {string | undefined}
 */
function spelling(character) {
  if (/[ -~]/.test(character)) return ASCII.get(character) ?? character;
  if (INVISIBLE.test(character)) return '';
  const known = SPELLINGS.get(character) ?? accented(character);
  // Ligatures, fractions and wide forms are other characters in disguise.
  const plain = character.normalize('NFKC');
  if (known || plain === character) return known;
  const parts = [...plain].map(spelling);
  return parts.includes(undefined) ? undefined : parts.join('');
}

/**
 * @param {string} text
 * @param {Set<string>} unspelt Gains the characters that pdflatex will print as their code points.
 */
export function spell(text, unspelt) {
  const one = (/** @type {string} */ character) => {
    const known = spelling(character);
    if (/[ -~]/.test(character)) return known;
    if (known === undefined) unspelt.add(character);
    const code = character.codePointAt(0) ?? 0;
    const fallback = known ?? `{[U+${code.toString(16).toUpperCase().padStart(4, '0')}]}`;
    return UNREADABLE.test(character) ? fallback : tex`\emptycirclechar${code}{${character}}{${fallback}}`;
  };
  const clusters =
    text
      .normalize('NFC')
      .replace(/\s+/g, ' ')
      .match(/\P{M}\p{M}*|\p{M}+/gu) ?? [];
  const spelt = clusters.map((cluster, i) => {
    const characters = [...cluster];
    const body = (characters.length > 1 && accented(cluster)) || characters.map(one).join('');
    // Fonts join pairs such as -- and << into other glyphs. Braces would not stop LuaTeX from doing so, but a kern does.
    const joins = /[-,<>'`‘’‐]/.test(cluster) && /[-,<>'`‘’‐–!?]/.test(clusters[i - 1] ?? '');
    return joins ? tex`\kern0pt{}${body}` : body;
  });
  return spelt.join('');
}
