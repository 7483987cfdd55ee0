package draw_test

import (
	"math/cmplx"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"emptycircle/core/draw"
	"emptycircle/core/internal/testkit"
)

func tikzOf(canvases ...*draw.Canvas) (text string, warnings []string) {
	var pictures []*draw.Picture
	for _, c := range canvases {
		pictures = append(pictures, testkit.Must(c.Picture("")))
	}
	text, warnings, err := draw.TikZ(pictures...)
	return testkit.Must(text, err), warnings
}

func TestTikZHasEveryKindOfMark(t *testing.T) {
	c := canvasOf(draw.Options{Width: 682, Height: 100, Layers: []string{"edges"}})
	c.Path(draw.Ground).Polygon(xy(0), xy(10.5), xy(20i))
	c.Facet(0, draw.Shades, false, xy(0), xy(9), xy(9i))
	c.Path(draw.Dropped).Move(xy(1))
	c.Path(draw.Dropped).Line(xy(2 - 3i))
	c.Path(draw.Edge).Move(xy(1))
	c.Path(draw.Edge).Line(xy(9))
	c.Speck(xy(50 + 50i))
	c.Site(xy(5+5i), 1000)
	c.Name(xy(5+20i), 0, `50% \ü`)
	got, warnings := tikzOf(c)
	before, after, _ := strings.Cut(got, `\providecommand`)
	const marks = `\begin{tikzpicture}[x=0.5000pt,y=-0.5000pt,line join=bevel]
\clip (0,0) rectangle (682,100);
\path[fill={rgb,255:red,253;green,252;blue,249}]
(0,20)--(0,0)--(10.5,0)--(0,20)--cycle;
\path[fill={rgb,255:red,125;green,184;blue,227},draw={rgb,255:red,29;green,36;blue,48},line width=0.300pt,draw opacity=0.5]
(0,9)--(0,0)--(9,0)--(0,9)--cycle;
\path[draw={rgb,255:red,194;green,65;blue,12},line width=0.500pt,dash pattern=on 2.000pt off 2.000pt]
(1,0)--(2,-3);
\begin{scope}[opacity=0.62,transparency group]
\path[draw={rgb,255:red,29;green,36;blue,48},line width=0.400pt]
(1,0)--(9,0);
\end{scope}
\path[draw={rgb,255:red,29;green,36;blue,48},line width=1.000pt,opacity=0.45]
(50,51)--+(2,0);
\path[draw={rgb,255:red,29;green,36;blue,48},line width=3.000pt,line cap=round]
(5,5)--+(0.01,0);
`
	const label = ` at (11,24) {50\% \textbackslash{}\emptycirclechar252{ü}{\"{u}}};` + "\n\\end{tikzpicture}\n"
	if before != marks || !strings.HasSuffix(after, label) || warnings != nil {
		t.Errorf("the warnings are %q, and the text is\n%s", warnings, got)
	}
}

func TestTikZArcsStayOnTheirCircles(t *testing.T) {
	for _, turn := range []float64{1, -1} {
		c := canvasOf(draw.Options{})
		c.Path(draw.Rim).Loop(draw.Curve{Circular: true, At: func(t float64) draw.XY { return circle(400+400i, 300).At(turn * t) }})
		text, _ := tikzOf(c)
		var points []complex128
		for _, match := range regexp.MustCompile(`\(([\d.-]+),([\d.-]+)\)`).FindAllStringSubmatch(text, -1)[2:] {
			points = append(points, complex(testkit.Must(strconv.ParseFloat(match[1], 64)), testkit.Must(strconv.ParseFloat(match[2], 64))))
		}
		if len(points) != 13 || strings.Count(text, "..controls") != 4 {
			t.Fatalf("the circle is not four cubics:\n%s", text)
		}
		for p := points; len(p) > 1; p = p[3:] {
			for t1 := complex(0.1, 0); real(t1) < 1; t1 += 0.1 {
				t0 := 1 - t1
				on := t0*t0*t0*p[0] + 3*t0*t0*t1*p[1] + 3*t0*t1*t1*p[2] + t1*t1*t1*p[3]
				if radius := cmplx.Abs(on - (400 + 400i)); radius < 299.9 || radius > 300.1 {
					t.Fatalf("the curve is %v from the centre", radius)
				}
			}
		}
	}
}

func TestTikZWarnsOfTheMemoryOfAllItsPictures(t *testing.T) {
	// Each has 60,000 coordinates and 1,250 paths, which is 43% of the memory.
	c := canvasOf(draw.Options{})
	for range 30_000 {
		c.Path(draw.Site).Dot(xy(1))
	}
	for count, want := range []string{1: `\begin`, 2: "about 90% of the memory of pdflatex, which may", 3: "about 130% of the memory of pdflatex, which will"} {
		text, warnings := tikzOf([]*draw.Canvas{c, c, c}[:count]...)
		if first, _, _ := strings.Cut(text, "\n"); !strings.Contains(first, want) || len(warnings) != count/2 || strings.Count(text, `\path`) != 1250*count {
			t.Errorf("%d pictures start with %q", count, first)
		}
	}
}

func TestWhatIsNoPictureIsRefused(t *testing.T) {
	for _, p := range []*draw.Picture{nil, {}} {
		_, svgErr := draw.SVG(p)
		if _, _, tikzErr := draw.TikZ(p); svgErr == nil || tikzErr == nil {
			t.Errorf("%v gives %v and %v", p, svgErr, tikzErr)
		}
	}
}
