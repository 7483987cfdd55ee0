package main

// The little TeX that the lessons use, as MathML. Anything else is refused.

import (
	"fmt"
	"html"
	"regexp"
	"slices"
	"strings"
)

var (
	formula  = regexp.MustCompile(`\$\$([^$]+)\$\$|\$([^$]+)\$`)
	texToken = regexp.MustCompile(`\\text\{[^}]*\}|\\[a-z]+|\\,|\d+(?:\.\d+)?|\S`)

	functions = []string{`\sinh`, `\cosh`, `\tanh`, `\log`}
	letters   = map[string]string{
		`\delta`: "δ", `\kappa`: "κ", `\mu`: "μ", `\pi`: "π", `\rho`: "ρ", `\sigma`: "σ", `\theta`: "θ", `\alpha`: "α", `\beta`: "β", `\gamma`: "γ",
	}
	operators = map[string]string{
		"+": "+", "-": "−", "=": "=", "<": "&lt;", ">": "&gt;", ",": ",", ".": ".", `\le`: "≤", `\ge`: "≥", `\cdot`: "⋅", `\times`: "×", `\approx`: "≈",
	}
	// fences keep their size, and have no room round them.
	fences = []string{"(", ")", "|", "/"}
)

// withMathML returns a text as HTML, with its formulas.
func withMathML(text string) (string, error) {
	var out strings.Builder
	for {
		at := formula.FindStringSubmatchIndex(text)
		if at == nil {
			break
		}
		tex, start := strings.Trim(text[at[0]:at[1]], "$"), "<math>"
		if at[2] >= 0 {
			start = `<math display="block">`
		}
		r := &texReader{tokens: texToken.FindAllString(tex, -1)}
		markup := r.row()
		if r.isFaulty || len(r.tokens) > 0 {
			return "", fmt.Errorf("the formula %q is not in the TeX that mathml.go knows", tex)
		}
		out.WriteString(html.EscapeString(text[:at[0]]) + start + markup + "</math>")
		text = text[at[1]:]
	}
	if strings.Contains(text, "$") {
		return "", fmt.Errorf("a formula in %q has no end", text)
	}
	return out.String() + html.EscapeString(text), nil
}

type texReader struct {
	tokens   []string
	isFaulty bool
}

func (r *texReader) take(token string) bool {
	isNext := len(r.tokens) > 0 && r.tokens[0] == token
	if isNext {
		r.tokens = r.tokens[1:]
	}
	return isNext
}

// row reads as far as a closing brace.
func (r *texReader) row() (markup string) {
	for len(r.tokens) > 0 && r.tokens[0] != "}" {
		isFunction := slices.Contains(functions, r.tokens[0])
		if isFunction && markup != "" && !strings.HasSuffix(markup, "</mo>") {
			markup += thinSpace
		}
		markup += r.scripted()
		if isFunction && len(r.tokens) > 0 && r.tokens[0] != "(" {
			markup += thinSpace
		}
	}
	return markup
}

const thinSpace = `<mspace width="0.17em"></mspace>`

func (r *texReader) scripted() string {
	base := r.atom()
	if r.take("_") {
		base = "<msub>" + base + r.atom() + "</msub>"
	}
	if r.take("^") {
		base = "<msup>" + base + r.atom() + "</msup>"
	}
	return base
}

func (r *texReader) atom() string {
	if len(r.tokens) == 0 {
		r.isFaulty = true
		return ""
	}
	token := r.tokens[0]
	r.tokens = r.tokens[1:]
	switch first := token[0]; {
	case token == "{":
		inner := r.row()
		r.isFaulty = !r.take("}") || r.isFaulty
		return "<mrow>" + inner + "</mrow>"
	case token == `\frac`:
		return "<mfrac>" + r.atom() + r.atom() + "</mfrac>"
	case token == `\sqrt`:
		return "<msqrt>" + r.atom() + "</msqrt>"
	case token == `\,`:
		return thinSpace
	case token == `\quad`:
		return `<mspace width="1em"></mspace>`
	case strings.HasPrefix(token, `\text{`):
		return "<mtext>" + html.EscapeString(strings.ReplaceAll(token[6:len(token)-1], " ", "\u00a0")) + "</mtext>"
	case slices.Contains(functions, token):
		return "<mi>" + token[1:] + "</mi>"
	case letters[token] != "":
		return "<mi>" + letters[token] + "</mi>"
	case operators[token] != "":
		return "<mo>" + operators[token] + "</mo>"
	case slices.Contains(fences, token):
		return `<mo stretchy="false" lspace="0" rspace="0">` + token + "</mo>"
	case first >= '0' && first <= '9':
		return "<mn>" + token + "</mn>"
	case (first >= 'a' && first <= 'z') || (first >= 'A' && first <= 'Z'):
		return "<mi>" + token + "</mi>"
	}
	r.isFaulty = true
	return ""
}
