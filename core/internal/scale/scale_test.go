package scale

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"
	"testing"

	"emptycircle/core/internal/paint"
	"emptycircle/core/internal/testkit"
	"emptycircle/core/site"
)

// sights holds normal sight, and Machado, Oliveira and Fernandes's matrices (2009) for no red, green or blue cones, on linear light.
var sights = [][9]float64{
	{1, 0, 0, 0, 1, 0, 0, 0, 1},
	{0.152286, 1.052583, -0.204868, 0.114503, 0.786281, 0.099216, -0.003882, -0.048116, 1.051998},
	{0.367322, 0.860646, -0.227968, 0.280085, 0.672501, 0.047413, -0.011820, 0.042940, 0.968881},
	{1.255528, -0.076749, -0.178779, -0.078411, 0.930809, 0.147602, 0.004733, 0.691367, 0.303900},
}

// seen returns a colour in CIELAB, which the package does not use.
func seen(c paint.RGB, sight [9]float64) [3]float64 {
	var light, shifted [3]float64
	for k := range light {
		x := float64(c>>(16-8*k)&0xff) / 255
		if light[k] = x / 12.92; x > 0.04045 {
			light[k] = math.Pow((x+0.055)/1.055, 2.4)
		}
	}
	for k := range shifted {
		shifted[k] = min(max(sight[3*k]*light[0]+sight[3*k+1]*light[1]+sight[3*k+2]*light[2], 0), 1)
	}
	root := func(red, green, blue float64) float64 {
		x := (red*shifted[0] + green*shifted[1] + blue*shifted[2]) / (red + green + blue)
		if x > 0.008856 {
			return math.Cbrt(x)
		}
		return 7.787*x + 16.0/116
	}
	x, y, z := root(0.4124, 0.3576, 0.1805), root(0.2126, 0.7152, 0.0722), root(0.0193, 0.1192, 0.9505)
	return [3]float64{116*y - 16, 500 * (x - y), 200 * (y - z)}
}

func apart(a, b [3]float64) float64 { return math.Hypot(math.Hypot(a[0]-b[0], a[1]-b[1]), a[2]-b[2]) }

func TestClassesStayApartForColourBlindReaders(t *testing.T) {
	// A difference of 2.3 is just noticeable.
	const least = 10
	all := append(slices.Clone(classColours), Missing, grouped, paint.Ground)
	for _, theme := range []string{"light", "dark"} {
		for kind, sight := range sights {
			for i, a := range all {
				for _, b := range all[:i] {
					if gap := apart(seen(a.In(theme), sight), seen(b.In(theme), sight)); gap < least {
						t.Errorf("%s, sight %d: %06x and %06x are %.1f apart", theme, kind, a.In(theme), b.In(theme), gap)
					}
				}
			}
		}
	}
}

func numbers(xs ...float64) *site.Values { return &site.Values{Name: "v", Numbers: xs} }

func TestRampsRiseEvenlyAndAreNeverTheGreyOfNoValue(t *testing.T) {
	for _, theme := range []string{"light", "dark"} {
		for _, kind := range []string{"linear", "diverging"} {
			palette := testkit.Must(Colour(numbers(0, 1), Request{Kind: kind})).Palette
			lightness := func(step int) float64 { return seen(palette[step].In(theme), sights[0])[0] }
			for step := 2; step < len(palette); step += 2 {
				rise, usual := lightness(step)-lightness(step-2), (lightness(16)-lightness(0))/8
				if kind == "diverging" && step > 16 {
					rise = -rise
				}
				if math.Abs(rise/usual-1) > 0.3 || apart(seen(palette[step].In(theme), sights[0]), seen(Missing.In(theme), sights[0])) < 12 {
					t.Errorf("%s, %s: step %d rises by %.1f for %.1f, to %06x", theme, kind, step, rise, usual, palette[step].In(theme))
				}
			}
		}
	}
}

func TestNumbersTakeTheirStepsAndTicks(t *testing.T) {
	inf, nan := math.Inf(1), math.NaN()
	outliers := []float64{-9999, 1e6}
	for k := range 200 {
		outliers = append(outliers, float64(k))
	}
	for _, c := range []struct {
		numbers []float64
		request Request
		want    string
	}{
		{[]float64{0, 2.5, 10, nan}, Request{}, "[0 8 32 33] [{0 0} {0.6 6} {1 10}]"},
		{[]float64{1, 10, 100, 0, -3}, Request{Kind: "log"}, "[0 16 32 0 0] [{0 ≤ 1} {0.5 10} {1 100}]"},
		{[]float64{-1, 0, 4}, Request{Kind: "diverging"}, "[12 16 32] [{0 −4} {0.5 0} {1 4}]"},
		{[]float64{0, 1, 2, 3}, Request{Range: []float64{1, 2}}, "[0 0 32 32] [{0 ≤ 1} {0.6 1.6} {1 ≥ 2}]"},
		{[]float64{-5, 0, 15}, Request{Kind: "diverging", Range: []float64{-10, 30}}, "[8 16 24] [{0 −10} {0.5 0} {1 30}]"},
		{[]float64{0.5, 0.5}, Request{}, "[16 16] [{0.5 0.5}]"},
		{[]float64{0.5, 1.5, inf, -inf}, Request{}, "[0 32 32 0] [{0 ≤ 0.5} {0.5 1} {1 ≥ 1.5}]"},
		{[]float64{-1e308, 1e308}, Request{Kind: "linear"}, "[0 32] [{0 −1e308} {0.5 0} {1 1e308}]"},
		{[]float64{2000.001, 2000.003}, Request{}, "[0 32] [{0 2000.001} {0.5 2000.002} {1 2000.003}]"},
		{[]float64{0.5, 2.5e6}, Request{}, "[0 32] [{0 0.5} {0.6 1,500,000} {1 2,500,000}]"},
		{outliers, Request{}, "[0 32 0 0 0] [{0 ≤ 0} {0.5 100} {1 ≥ 200}]"},
	} {
		colours := testkit.Must(Colour(numbers(c.numbers...), c.request))
		for k := range colours.Ticks {
			colours.Ticks[k].At = math.Round(100*colours.Ticks[k].At) / 100
		}
		if got := fmt.Sprintf("%d %v", colours.Of[:min(len(colours.Of), 5)], colours.Ticks); got != c.want {
			t.Errorf("%v gives %s", c.numbers[:2], got)
		}
	}
}

func TestTheRarestClassesAreGroupedAndTheRestGoByName(t *testing.T) {
	texts := []string{"", "rare", "rarer", "rare"}
	for k := 12; k > 0; k-- {
		texts = append(texts, slices.Repeat([]string{"Type " + strconv.Itoa(k)}, 2+k)...)
	}
	c := testkit.Must(Colour(&site.Values{Texts: texts}, Request{}))
	if got := fmt.Sprintf("%v %v %d", c.Keys[:2], c.Keys[11:], c.Of[:5]); got != "[{Type 1 3 0} {Type 2 4 1}] [{Type 12 14 11} {2 others 3 12} {no value 1 13}] [13 12 12 12 11]" {
		t.Error(got)
	}
	if c.Class[1] == c.Class[2] || c.Class[1] != c.Class[3] || c.Palette[13] != Missing {
		t.Errorf("the classes are %v", c.Class[:4])
	}
}

func TestAUsersColoursComeFirst(t *testing.T) {
	teal, orange := testkit.Must(ParseColour("Teal")), testkit.Must(ParseColour("#f80"))
	if teal.Dark != 0x008080 || orange.Light != 0xff8800 {
		t.Errorf("the colours are %x and %x", teal, orange)
	}
	classes := numbers(10, 9, 9, 3)
	listed := testkit.Must(Colour(classes, Request{Palette: []paint.Colour{teal}, Named: map[string]paint.Colour{"3": orange}}))
	named := testkit.Must(Colour(classes, Request{Named: map[string]paint.Colour{"9": classColours[0]}}))
	ramp := testkit.Must(Colour(classes, Request{Kind: "linear", Palette: []paint.Colour{teal, orange}}))
	if !slices.Equal(listed.Palette, []paint.Colour{orange, teal, grouped}) || named.Palette[0] != classColours[1] || ramp.Palette[0] != teal || ramp.Palette[32] != orange {
		t.Errorf("the palettes are %x, %x and %x", listed.Palette, named.Palette, ramp.Palette)
	}
	for _, text := range []string{"", "#12", "#12345g", "#+12345", "123456", `"/><a`} {
		if _, err := ParseColour(text); err == nil {
			t.Errorf("%q is taken for a colour", text)
		}
	}
}

func TestNAIsNoValueExceptAmongCodes(t *testing.T) {
	for texts, want := range map[string]string{"NA T B": "[{B 1 0} {T 1 1} {no value 1 2}]", "NA EU": "[{EU 1 0} {NA 1 1}]"} {
		if got := fmt.Sprint(testkit.Must(Colour(&site.Values{Texts: strings.Fields(texts)}, Request{})).Keys); got != want {
			t.Errorf("%s has the keys %s", texts, got)
		}
	}
}

func TestSizesHaveKeysForInfinityAndForNegativeNumbers(t *testing.T) {
	for want, values := range map[string]*site.Values{
		"[8 0 16] [{∞ 1} {4 0.71} {2 0.5} {1 0.35}]": numbers(4, math.Inf(1), 2), "[63 8 0] [{2 1} {0 0.71} {−2 0}]": numbers(-2, 0, 2),
	} {
		sizes := testkit.Must(Size(values))
		if got := fmt.Sprintf("%v %.2v", sizes.Of, sizes.Samples); got != want {
			t.Errorf("%v gives %s", values.Numbers, got)
		}
	}
}
