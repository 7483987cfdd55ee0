package table_test

import (
	"fmt"
	"math"
	"math/big"
	"slices"
	"strings"
	"testing"

	"emptycircle/core"
	"emptycircle/core/fault"
	"emptycircle/core/table"
)

// lifted writes points of the Poincaré ball on a hyperboloid of some radius.
func lifted(points []float64, dimension int, radius float64, timeFirst bool, format string) (text string) {
	for p := range slices.Chunk(points, dimension) {
		square := 0.0
		for _, x := range p {
			square += x * x
		}
		var row []string
		for _, x := range p {
			row = append(row, fmt.Sprintf(format, radius*2*x/(1-square)))
		}
		at := len(row)
		if timeFirst {
			at = 0
		}
		text += strings.Join(slices.Insert(row, at, fmt.Sprintf(format, radius*(1+square)/(1-square))), " ") + "\n"
	}
	return text
}

func TestHyperboloids(t *testing.T) {
	for dimension := 2; dimension <= 6; dimension++ {
		for _, reach := range []float64{0.1, 0.9, 0.999} {
			for _, radius := range []float64{1, 2} {
				for format, tolerance := range map[string]float64{"%.17g": 1e-12, "%.5f": 2e-5} {
					points := inBall(40, dimension, reach)
					for _, timeFirst := range []bool{true, false} {
						found := read(t, lifted(points, dimension, radius, timeFirst, format), table.Request{})
						if found.Unsure || !near(found.Points, points, tolerance) || (found.Space == "disk") != (dimension == 2) {
							t.Fatalf("dimension %d, to %v, radius %v, %s: read as %s: %v", dimension, reach, radius, format, found.Space, found.Notes)
						}
					}
				}
			}
		}
	}
}

func TestHyperboloidsAmongOtherColumns(t *testing.T) {
	points := inBall(30, 2, 0.9)
	rows := strings.Split(lifted(points, 2, 1, true, "%.12g"), "\n")
	for header, format := range map[string]string{"y t x\n": "%[3]s %[1]s %[2]s", "z y x\n": "%[1]s %[3]s %[2]s", "": "0.5 %s %s %s 7.5"} {
		text := header + lines(30, format, func(i int) []any { f := strings.Fields(rows[i]); return []any{f[0], f[1], f[2]} })
		if found := read(t, text, table.Request{}); !near(found.Points, points, 1e-10) {
			t.Errorf("%q: %v", header, found.Notes)
		}
	}
	if refusal := refused(t, strings.Join(rows, "\n")+"9 1 1\n", table.Request{}); refusal.Line != 31 || refusal.Count != 1 {
		t.Errorf("a row off the hyperboloid: %v", refusal)
	}
}

func TestALengthIsNoTime(t *testing.T) {
	points := inBall(30, 2, 5000)
	text := lines(30, "%v %v %v", func(i int) []any { return []any{math.Hypot(points[2*i], points[2*i+1]), points[2*i], points[2*i+1]} })
	if found, err := core.Read([]byte(text), table.Request{}); err == nil && says(found, "hyperboloid") {
		t.Errorf("a cone was read as %+v", found)
	}
}

// Each of these is offered or taken, and can be asked for by its options alone.
func TestReadingsOfTheSamePoints(t *testing.T) {
	const n = 40
	disk := inBall(n, 2, 0.95)
	var polar, earth, normals, sphere []float64
	for p := range slices.Chunk(disk, 2) {
		angle := math.Atan2(p[1], p[0]) + math.Pi
		polar, earth, normals = append(polar, 8+7*math.Abs(p[0]), angle), append(earth, 180*p[0], 90*p[1]), append(normals, p[0], 0.5+p[1]/2)
		sphere = append(sphere, 5*p[0], 5*p[1], 5*math.Copysign(math.Sqrt(1-p[0]*p[0]-p[1]*p[1]), math.Sin(99*angle)))
	}
	pairs := func(header string, of []float64, convert func(a, b float64) (float64, float64)) string {
		return header + lines(n, "%v %v", func(i int) []any { a, b := convert(of[2*i], of[2*i+1]); return []any{a, b} })
	}
	euclidean := func(x, y float64) (float64, float64) { return math.Hypot(x, y), math.Atan2(y, x) }
	for name, c := range map[string]struct {
		text    string
		request table.Request
		space   string
		points  []float64
	}{
		"Klein": {pairs("", disk, func(x, y float64) (float64, float64) { k := 2 / (1 + x*x + y*y); return k * x, k * y }),
			table.Request{Model: table.Klein}, "disk", disk},
		"a curvature": {pairs("", disk, func(x, y float64) (float64, float64) { return x * math.Sqrt(10), y * math.Sqrt(10) }),
			table.Request{Curvature: -0.1}, "disk", disk},
		"a Euclidean radius": {pairs("", disk, euclidean), table.Request{Model: table.EuclideanRadius}, "disk", disk},
		"a named one":        {pairs("r theta\n", disk, euclidean), table.Request{Model: table.EuclideanRadius}, "disk", disk},
		"degrees": {pairs("", polar, func(r, a float64) (float64, float64) { return r, a * 180 / math.Pi }),
			table.Request{Angles: "degrees"}, "polar", polar},
		"places in radians": {pairs("", earth, func(a, b float64) (float64, float64) { return a * math.Pi / 180, b * math.Pi / 180 }),
			table.Request{Space: "lonlat", Angles: "radians"}, "lonlat", earth},
		"an angle from the pole": {pairs("", earth, func(lon, lat float64) (float64, float64) { return 90 - lat, lon }),
			table.Request{Model: table.Colatitude}, "lonlat", earth},
		"theta and phi": {pairs("theta phi\n", earth, func(lon, lat float64) (float64, float64) { return (90 - lat) * math.Pi / 180, lon * math.Pi / 180 }),
			table.Request{Model: table.Colatitude}, "lonlat", earth},
		"a variance": {pairs("m variance\n", normals, func(m, s float64) (float64, float64) { return m, s * s }),
			table.Request{Model: table.Variance}, "gaussian", normals},
		"a standard error": {pairs("Estimate SE\n", normals, func(m, s float64) (float64, float64) { return m, s }),
			table.Request{Space: "gaussian"}, "gaussian", normals},
		"another centre": {lines(n, "%v %v %v", func(i int) []any { return []any{sphere[3*i] + 300, sphere[3*i+1] - 2, sphere[3*i+2] + 0.5} }),
			table.Request{Centre: []float64{300, -2, 0.5}}, "sphere", sphere},
	} {
		if offered(t, c.text, c.space, c.points, 1e-9) == nil {
			t.Errorf("%s is not offered", name)
		}
		if found := read(t, c.text, c.request); found.Space != c.space || !near(found.Points, c.points, 1e-9) {
			t.Errorf("%s, when asked for, is %s: %v", name, found.Space, found.Notes)
		}
	}
}

// The oracle has 300 bits. It gives sinh r, which the rows must have to twelve digits, or to nine in the disk.
func TestConvertedRowsKeepTheirDistanceFromTheRim(t *testing.T) {
	long := func(x float64) *big.Float { return new(big.Float).SetPrec(300).SetFloat64(x) }
	squared := func(x, y float64) *big.Float {
		return long(0).Add(long(0).Mul(long(x), long(x)), long(0).Mul(long(y), long(y)))
	}
	depth := func(scale, x, y float64) *big.Float {
		return long(0).Sub(long(1), long(0).Mul(long(scale), squared(x, y)))
	}
	float := func(x *big.Float) float64 { f, _ := x.Float64(); return f }
	for gap := 0.1; gap > 1e-15; gap /= 10 {
		x, y := 0.6*(1-gap), -0.8*(1-gap)
		root := math.Sqrt(0.3)
		for _, c := range []struct {
			row     []any
			request table.Request
			sinh    float64
		}{
			{[]any{x, y}, table.Request{Model: table.Klein}, math.Hypot(x, y) / math.Sqrt(float(depth(1, x, y)))},
			{[]any{x / root, y / root}, table.Request{Curvature: -0.3}, 2 * math.Hypot(x, y) / float(depth(0.3, x/root, y/root))},
			{[]any{1 - gap, math.Atan2(y, x)}, table.Request{Model: table.EuclideanRadius}, 2 * (1 - gap) / float(depth(1, 1-gap, 0))},
			{[]any{math.Hypot(1, 1/gap/gap), 0.6 / gap / gap, -0.8 / gap / gap}, table.Request{Model: table.Hyperboloid}, 1 / gap / gap},
		} {
			found := read(t, fmt.Sprintln(c.row...), c.request)
			p := found.Points
			sinh, angle, tolerance := math.Sinh(p[0]), p[1], 1e-12
			if found.Space == "disk" {
				sinh, angle, tolerance = 2*math.Hypot(p[0], p[1])/float(depth(1, p[0], p[1])), math.Atan2(p[1], p[0]), 1e-9
			}
			if !(math.Abs(sinh/c.sinh-1) < tolerance) || math.Abs(angle-math.Atan2(-4, 3)) > 1e-15 || (gap > 1e-3 && found.Space != "disk") {
				t.Errorf("%v by %+v: sinh r is %v in %s, not %v", c.row, c.request, sinh, found.Space, c.sinh)
			}
			if again := read(t, fmt.Sprintln(c.row...), found.Readings[0].Request); !slices.Equal(again.Points, p) {
				t.Errorf("%v is %v by its reading, not %v", c.row, again.Points, p)
			}
		}
	}
}

func TestAllTheValuesCount(t *testing.T) {
	// The first rows alone would be in the disk, or in the half-plane.
	spiral := lines(1000, "%.4f %.4f", func(i int) []any { return []any{float64(i) / 500 * (2 + math.Sin(float64(i))), float64(i) / 160} })
	if found := read(t, spiral, table.Request{}); found.Space != "polar" || !slices.Equal(found.Columns, []int{0, 1}) {
		t.Errorf("read as %s: %v", found.Space, found.Notes)
	}
	// Only late rows show which is the latitude.
	places := lines(1000, "%.2f %.2f", func(i int) []any { return []any{60 * math.Sin(float64(i)), float64(i)/4 - 80} })
	if found := read(t, places, table.Request{}); found.Space != "lonlat" || !slices.Equal(found.Columns, []int{1, 0}) {
		t.Errorf("read as %s: %v", found.Space, found.Notes)
	}
}

func TestValuesOnTheEarthAreNoPlanes(t *testing.T) {
	random := seeded()
	for name, value := range map[string]func(i int) any{
		"a rounded depth": func(int) any { return math.Round(700 * math.Pow(random.Float64(), 4)) },
		"any depth":       func(int) any { return random.IntN(300) },
		"two sizes":       func(i int) any { return 0.25 * float64(1+i%2) },
		"one height":      func(int) any { return 0 },
		"a year":          func(i int) any { return 1990 + i/100 },
	} {
		for _, n := range []int{5, 3000} {
			text := lines(n, "%.3f %.3f %v", func(i int) []any { return []any{340*random.Float64() - 170, 140*random.Float64() - 70, value(i)} })
			if found := read(t, text, table.Request{}); found.Space != "lonlat" || len(found.Points) != 2*n || len(found.Values[0].Numbers) != n {
				t.Errorf("%s, %d rows: read as %s: %v", name, n, found.Space, found.Notes)
			}
		}
	}
}

func TestGridsOfValues(t *testing.T) {
	for corner, across := range map[[2]int]int{{0, -88}: 180, {-180, -30}: 180, {100, 10}: 20} {
		text := lines(30*across, "%d %d %.2f", func(i int) []any {
			return []any{corner[0] + 2*(i%across), corner[1] + 2*(i/across), 20 * math.Sin(float64(i*i))}
		})
		if found := read(t, text, table.Request{}); found.Space != "lonlat" || !slices.Equal(found.Columns, []int{0, 1}) {
			t.Errorf("from %v: read as %s: %v", corner, found.Space, found.Notes)
		}
	}
}

func TestUnitVectorsWithFewDigits(t *testing.T) {
	for rows := range slices.Chunk(inBall(1200, 3, 1), 3*30) {
		text := lines(30, "%.2f,%.2f,%.2f", func(i int) []any {
			x, y, z := rows[3*i], rows[3*i+1], rows[3*i+2]
			length := math.Sqrt(x*x + y*y + z*z)
			return []any{x / length, y / length, z / length}
		})
		if found := read(t, text, table.Request{}); found.Space != "sphere" {
			t.Fatalf("read as %s: %v", found.Space, found.Notes)
		}
	}
}

func TestNamesOfAVariance(t *testing.T) {
	for _, header := range []string{"mean,sigma^2", "μ,σ²", "mean,sigma_sq", "mu,var"} {
		if found := read(t, header+"\n1,4\n3,9\n", table.Request{}); !slices.Equal(found.Points, []float64{1, 2, 3, 3}) {
			t.Errorf("%s: %v", header, found.Notes)
		}
	}
	if found := read(t, "mu,log_sigma\n1,4\n3,9\n", table.Request{}); !found.Unsure {
		t.Error(found.Notes)
	}
}

func TestAnUntrainedEmbeddingIsAHyperboloidInDoubt(t *testing.T) {
	found := read(t, "1 0.0002 0.0004\n1 -0.0006 0.0002\n1 0.0006 -0.0002\n", table.Request{})
	if !found.Unsure || !near(found.Points, []float64{1e-4, 2e-4, -3e-4, 1e-4, 3e-4, -1e-4}, 1e-9) {
		t.Errorf("read as %+v", found)
	}
}

func TestPlanesNeedEvidence(t *testing.T) {
	random := seeded()
	for _, text := range []string{
		"x,y,z\n101.5,200.25,300\n-404,150.5,-7.25\n330,-120,910\n-250.5,-333,45\n12,700,-500\n",
		"x,y,z\n" + lines(3000, "%.1f,%.1f,%.0f", func(int) []any {
			return []any{1000 * random.NormFloat64(), 1000 * random.NormFloat64(), 20 * random.NormFloat64()}
		}),
		lines(900, "%.3f %.3f %d", func(i int) []any {
			return []any{3 + 11*random.Float64(), 4 + 9*random.Float64(), []int{10, 33, 35}[i/300]}
		}),
		lines(3000, "%d %.3f %.3f", func(i int) []any { return []any{1990 + i/100, 2000 * random.Float64(), -2000 * random.Float64()} }),
	} {
		if found, err := core.Read([]byte(text), table.Request{}); err == nil && !found.Unsure {
			t.Errorf("%.60q was surely %s: %v", text, found.Space, found.Notes)
		}
	}
}

// ring returns the rows of a circle, at a height, in a format that may also use its number.
func ring(format string, number, corners int, x, z float64) string {
	return lines(corners, format, func(i int) []any {
		sin, cos := math.Sincos(2 * math.Pi * float64(i) / float64(corners))
		return []any{x + 0.1*cos, 0.1 * sin, z, number}
	})
}

func TestContours(t *testing.T) {
	const xyz = "%.4[1]f %.4[2]f %.2[3]f"
	for name, c := range map[string]struct{ header, format, between string }{
		"by their order":     {"", xyz, ""},
		"by empty lines":     {"", xyz, "\n"},
		"by a first column":  {"", "%[4]d " + xyz, ""},
		"by a last one":      {"", xyz + " %[4]d", ""},
		"by a column's name": {"ring x y z\n", "%[4]d " + xyz, ""},
	} {
		text := c.header + strings.Join([]string{
			ring(c.format, 0, 9, 0, 0), ring(c.format, 1, 12, -0.3, 0.2), ring(c.format, 2, 8, 0.3, 0.2), ring(c.format, 3, 10, 0, 0.4),
		}, c.between)
		found := read(t, text, table.Request{})
		var corners []int
		for _, contour := range found.Contours {
			corners = append(corners, len(contour)/3)
		}
		if found.Space != "planes" || found.Unsure || found.SliceCount != 3 || len(found.Points) != 3*30 || !slices.Equal(corners, []int{9, 12, 8, 10}) {
			t.Fatalf("%s: %s with outlines of %v: %v", name, found.Space, corners, found.Notes)
		}
		if !slices.Equal(found.Contours[2][:3], []float64{0.4, 0, 0.2}) || found.Labels != nil {
			t.Errorf("%s: the third starts at %v, and the labels are %v", name, found.Contours[2][:3], found.Labels)
		}
	}
}

func TestKappaIsNamed(t *testing.T) {
	for _, hub := range []float64{90, 900} {
		text := lines(50, "%d %.3f %.3f", func(i int) []any { return []any{i, hub / math.Sqrt(float64(1+i*i*i)), math.Mod(float64(i)*2.4, 6.28)} })
		found, err := core.Read([]byte(text), table.Request{})
		if (err == nil && (!found.Unsure || !says(found, "kappa"))) || (err != nil && !strings.Contains(err.Error(), "kappa")) {
			t.Errorf("with a hub of %v: %+v, %v", hub, found, err)
		}
	}
}

func TestValuesFollowTheirRows(t *testing.T) {
	found := read(t, "name,lon,lat,size,kind,,kind\na,1,2,3.5,x,7,NA\nb,,2,4,y,8,1\nc,3,4,,12,9,\"1,500\"\n", table.Request{})
	got := fmt.Sprintf("%v", found.Values)
	if want := "[{name [] [a c]} {size [3.5 NaN] []} {kind [] [x 12]} {column 6 [7 9] []} {kind (7) [] [NA 1,500]}]"; got != want {
		t.Errorf("got %s", got)
	}
	features := read(t, `{"type":"FeatureCollection","features":[
		{"type":"Feature","properties":{"title":"A","x":5},"geometry":{"type":"MultiPoint","coordinates":[[1,2],[3,4]]}},
		{"type":"Feature","properties":{"latitude":"far"},"geometry":{"type":"Point","coordinates":[5,6,70]}}]}`, table.Request{})
	got = fmt.Sprintf("%v %v", features.Points, features.Values)
	if want := "[1 2 3 4 5 6] [{name [] [A A ]} {title [] [A A ]} {x [5 5 NaN] []} {latitude [] [  far]} {altitude [NaN NaN 70] []}]"; got != want {
		t.Errorf("got %s", got)
	}
}

func TestRowsThatShareAPlaceAreThoseThatInsertJoins(t *testing.T) {
	random := seeded()
	for header, row := range map[string]func() []any{
		"lon,lat": func() []any { return []any{90 * (random.IntN(7) - 2), 45 * (random.IntN(5) - 2)} },
		"r,theta": func() []any { return []any{random.IntN(3), random.IntN(5)} },
		"x,y": func() []any {
			return []any{-0.1 * float64(random.IntN(3)), float64(random.IntN(2)-1) * 0.1 * float64(random.IntN(9))}
		},
		"mean,sd": func() []any { return []any{random.IntN(99), 1 + random.IntN(9)} },
	} {
		found := read(t, header+"\n"+lines(400, "%v,%v", func(int) []any { return row() }), table.Request{})
		d, _ := core.New(found.Space, core.Options{})
		if _, err := d.Insert(found.Points); err != nil || !says(found, fmt.Sprintf(" %d rows share", 400-d.Len())) {
			t.Errorf("%s has %d sites: %v, %v", header, d.Len(), found.Notes, err)
		}
	}
}

func TestLeavingMostOutIsDoubtful(t *testing.T) {
	for text, want := range map[string]bool{"lon,lat\n1,2\n3,4\nNA,5\n": false, "lon,lat\n1,2\n3,\nNA,5\n": true} {
		if found := read(t, text, table.Request{}); found.Unsure != want {
			t.Errorf("%q: %v", text, found.Notes)
		}
	}
}

func TestARefusalOffersOtherSpaces(t *testing.T) {
	text := "lon,lat\n10,50\n20,40\n30,45\n"
	readings := table.ReadingsOf(refused(t, text, table.Request{Space: "disk"}))
	if len(readings) == 0 || !slices.Equal(read(t, text, readings[0].Request).Points, []float64{10, 50, 20, 40, 30, 45}) {
		t.Errorf("got %+v", readings)
	}
}

func TestOptionsThatCannotBeAreRefused(t *testing.T) {
	for code, requests := range map[fault.Code][]table.Request{
		fault.Unsupported: {{Model: "beltrami"}, {Angles: "turns"}},
		fault.Shape: {
			{Curvature: 1}, {Curvature: math.NaN()}, {Curvature: -1, Space: "lonlat"}, {Model: table.Klein, Space: "sphere"},
			{Centre: []float64{1, 2}}, {Centre: []float64{1, 2, 3}, Space: "disk"}, {Model: table.Hyperboloid, Columns: []table.Column{{Index: 0}, {Index: 1}}},
		},
		fault.Format: {{Array: "p"}, {Contour: &table.Column{Name: "ring"}}},
	} {
		for _, request := range requests {
			if refusal := refused(t, "0.1 0.2 0.3\n", request); refusal.Code != code {
				t.Errorf("%+v: %v", request, refusal)
			}
		}
	}
}

func TestACloseRunnerUpIsADoubt(t *testing.T) {
	// Both are named, so only the rival can make the first unsure.
	for text, want := range map[string]bool{"r,theta\n0.5,1\n0.25,2\n": true, "r,theta\n5,1\n2.5,2\n": false} {
		if found := read(t, text, table.Request{}); found.Space != "polar" || found.Unsure != want || says(found, "Euclidean radius") != want {
			t.Errorf("%q: %v", text, found.Notes)
		}
	}
}

func TestAConversionHidesNoInfinity(t *testing.T) {
	// tanh would carry this radius to the rim.
	if refusal := refused(t, "1.5 1 0 0\ninf 0 1 0\n", table.Request{Model: table.Direction}); refusal.Code != fault.NotFinite || refusal.Line != 2 {
		t.Error(refusal)
	}
}
