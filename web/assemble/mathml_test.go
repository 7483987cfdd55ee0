package main

import "testing"

func TestFormulasBecomeMathML(t *testing.T) {
	const thin = `<mspace width="0.17em"></mspace>`
	for text, want := range map[string]string{
		`a < b, $x_1^2 < 2.5$`:  `a &lt; b, <math><msup><msub><mi>x</mi><mn>1</mn></msub><mn>2</mn></msup><mo>&lt;</mo><mn>2.5</mn></math>`,
		`$$\frac{1}{\sqrt n}$$`: `<math display="block"><mfrac><mrow><mn>1</mn></mrow><mrow><msqrt><mi>n</mi></msqrt></mrow></mfrac></math>`,
		`$2\pi\sinh r$`:         `<math><mn>2</mn><mi>π</mi>` + thin + `<mi>sinh</mi>` + thin + `<mi>r</mi></math>`,
		`$\text{a <b}$`:         "<math><mtext>a\u00a0&lt;b</mtext></math>",
	} {
		if got, err := withMathML(text); got != want || err != nil {
			t.Errorf("%s gives %s, %v", text, got, err)
		}
	}
}

func TestWhatIsNotKnownIsRefused(t *testing.T) {
	for _, text := range []string{`$\int x$`, `$x^$`, `${x$`, `$x}$`, `$x`, `$\frac{1}$`} {
		if got, err := withMathML(text); err == nil {
			t.Errorf("%s gives %s", text, got)
		}
	}
}
