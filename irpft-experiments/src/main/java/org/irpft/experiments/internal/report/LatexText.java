package org.irpft.experiments.internal.report;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Turns any text into ASCII that pdflatex compiles without a package. A character that LaTeX's base fonts lack is written as
 * its code point, such as {@code [U+4E2D]}.
 */
final class LatexText {
    /** Each entry is a character followed by its command in math mode. */
    private static final Map<Integer, String> MATH = table("""
            α\\alpha β\\beta γ\\gamma δ\\delta ε\\varepsilon ϵ\\epsilon ζ\\zeta η\\eta θ\\theta ϑ\\vartheta ι\\iota κ\\kappa
            λ\\lambda μ\\mu ν\\nu ξ\\xi οo π\\pi ϖ\\varpi ρ\\rho ϱ\\varrho σ\\sigma ς\\varsigma τ\\tau υ\\upsilon φ\\varphi
            ϕ\\phi χ\\chi ψ\\psi ω\\omega Γ\\Gamma Δ\\Delta Θ\\Theta Λ\\Lambda Ξ\\Xi Π\\Pi Σ\\Sigma Υ\\Upsilon Φ\\Phi Ψ\\Psi
            Ω\\Omega ≤\\leq ≥\\geq ⩽\\leq ⩾\\geq ≦\\leq ≧\\geq ≠\\neq ≈\\approx ≃\\simeq ≅\\cong ∼\\sim ≡\\equiv ∝\\propto ≪\\ll
            ≫\\gg ±\\pm ∓\\mp ×\\times ÷\\div ·\\cdot ⋅\\cdot ∘\\circ •\\bullet ∗\\ast ⋆\\star ★\\star −- ∞\\infty √\\surd
            ∂\\partial ∇\\nabla ∆\\Delta ∑\\sum ∏\\prod ∫\\int ∈\\in ∉\\notin ∋\\ni ⊂\\subset ⊃\\supset ⊆\\subseteq
            ⊇\\supseteq ∪\\cup ∩\\cap ∅\\emptyset ∀\\forall ∃\\exists ¬\\neg ∧\\wedge ∨\\vee ⊕\\oplus ⊗\\otimes ⊥\\perp
            ⊤\\top ∥\\parallel ‖\\| ∣\\mid →\\rightarrow ←\\leftarrow ↔\\leftrightarrow ↑\\uparrow ↓\\downarrow
            ⇒\\Rightarrow ⇐\\Leftarrow ⇔\\Leftrightarrow ↦\\mapsto ⟨\\langle ⟩\\rangle ⌊\\lfloor ⌋\\rfloor ⌈\\lceil
            ⌉\\rceil ℓ\\ell ℏ\\hbar ℵ\\aleph °{}^\\circ ′{}' ″{}'' †\\dagger ‡\\ddagger §\\mathsection ¶\\mathparagraph
            ⁄/ ∕/ «\\ll »\\gg
            """);

    /** Each entry is a character followed by its replacement in text mode. */
    private static final Map<Integer, String> TEXT = table("""
            &\\& %\\% $\\$ #\\# _\\_ {\\{ }\\} [{[} *{*} \\\\textbackslash{} ~\\textasciitilde{} ^\\textasciicircum{}
            <\\textless{} >\\textgreater{} |\\textbar{} ß\\ss{} æ\\ae{} Æ\\AE{} œ\\oe{} Œ\\OE{} ø\\o{} Ø\\O{} ł\\l{} Ł\\L{}
            ı\\i{} đd ĐD –-- —--- ‐- ‘` ’' “`` ”'' „,, …\\ldots{} ¡!` ¿?` £\\pounds{} €EUR ©(c) ΑA ΒB ΕE ΖZ ΗH ΙI ΚK ΜM ΝN
            ΟO ΡP ΤT ΧX
            """);

    /** The commands for combining accents, in text mode and in math mode. */
    private record Accent(String inText, String inMath) {}

    private static final Map<Integer, Accent> ACCENTS = Map.ofEntries(
            Map.entry(0x300, new Accent("\\`", "\\grave")),
            Map.entry(0x301, new Accent("\\'", "\\acute")),
            Map.entry(0x302, new Accent("\\^", "\\hat")),
            Map.entry(0x303, new Accent("\\~", "\\tilde")),
            Map.entry(0x304, new Accent("\\=", "\\bar")),
            Map.entry(0x305, new Accent("\\=", "\\bar")),
            Map.entry(0x306, new Accent("\\u", "\\breve")),
            Map.entry(0x307, new Accent("\\.", "\\dot")),
            Map.entry(0x308, new Accent("\\\"", "\\ddot")),
            Map.entry(0x30A, new Accent("\\r", "\\mathring")),
            Map.entry(0x30B, new Accent("\\H", "")),
            Map.entry(0x30C, new Accent("\\v", "\\check")),
            Map.entry(0x323, new Accent("\\d", "")),
            Map.entry(0x326, new Accent("\\c", "")),
            Map.entry(0x327, new Accent("\\c", "")),
            Map.entry(0x328, new Accent("\\c", "")),
            Map.entry(0x338, new Accent("", "\\not")));

    private LatexText() {}

    private static Map<Integer, String> table(String entries) {
        return Pattern.compile("\\s+")
                .splitAsStream(entries.strip())
                .collect(Collectors.toUnmodifiableMap(entry -> entry.codePointAt(0), entry -> entry.substring(1)));
    }

    /** Escapes a text. A bracket or a star gets braces, because at the start of a row it would be an option of the line break. */
    static String escape(String text) {
        return Pattern.compile("\\P{M}\\p{M}*|\\p{M}+")
                .matcher(Normalizer.normalize(text, Normalizer.Form.NFC))
                .results()
                .map(letter -> withAccents(letter.group()))
                .collect(Collectors.joining());
    }

    /** Writes one character and the combining marks that follow it. */
    private static String withAccents(String letter) {
        int[] parts = (letter.length() == 1 && MATH.containsKey(letter.codePointAt(0))
                        ? letter
                        : Normalizer.normalize(letter, Normalizer.Form.NFD))
                .codePoints()
                .toArray();
        boolean inMath = MATH.containsKey(parts[0]);
        if (!inMath && !TEXT.containsKey(parts[0]) && !isPrintableAscii(parts[0])) {
            return approximately(letter);
        }
        String written = (inMath ? MATH : TEXT).getOrDefault(parts[0], Character.toString(parts[0]));
        for (int i = 1; i < parts.length; i++) {
            Accent accent = ACCENTS.get(parts[i]);
            // An accent that the base fonts lack is left out.
            if (accent != null && (inMath || Character.isLetter(parts[0]))) {
                written = (inMath ? accent.inMath() : accent.inText()) + "{" + written + "}";
            }
        }
        return inMath ? "$" + written + "$" : written;
    }

    private static boolean isPrintableAscii(int character) {
        return character >= ' ' && character <= '~';
    }

    /** Writes a superscript, subscript, ligature or other variant by its plain form, and anything else by its code points. */
    private static String approximately(String letter) {
        String plain = Normalizer.normalize(letter, Normalizer.Form.NFKC);
        if (plain.equals(letter)) {
            return letter.codePoints()
                    .mapToObj(point -> String.format(Locale.ROOT, "{[}U+%04X]", point))
                    .collect(Collectors.joining());
        }
        String name = String.valueOf(Character.getName(letter.codePointAt(0)));
        if (name.contains("SUBSCRIPT")) {
            return "\\textsubscript{" + escape(plain) + "}";
        }
        return name.contains("SUPERSCRIPT") || name.startsWith("MODIFIER LETTER")
                ? "\\textsuperscript{" + escape(plain) + "}"
                : escape(plain);
    }
}
