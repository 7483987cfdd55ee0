package draw_test

import (
	"math"
	"math/cmplx"
	"math/rand/v2"
	"slices"
	"testing"

	"emptycircle/core/draw"
	"emptycircle/core/internal/testkit"
	"emptycircle/predicates"
)

func hyperbolicDistance(z, w complex128) float64 {
	return 2 * math.Atanh(cmplx.Abs((z-w)/(1-z*cmplx.Conj(w))))
}

// models gives the pixel of each point of the Poincaré disk, in a picture of 800.
var models = map[string]func(z complex128) complex128{
	"disk":  func(z complex128) complex128 { return 400 + 400i + 384*cmplx.Conj(z) },
	"klein": func(z complex128) complex128 { return 400 + 400i + 384*cmplx.Conj(2*z/(1+z*cmplx.Conj(z))) },
	"polar": func(z complex128) complex128 {
		return 400 + 400i + cmplx.Rect(384*hyperbolicDistance(0, z)/4, -cmplx.Phase(z))
	},
	"halfplane": func(z complex128) complex128 { return 400 + 784i + 0.3*784*cmplx.Conj((z+1i)/(1+1i*z)) },
}

func TestEveryModelDrawsPointsGeodesicsAndCircles(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	point := func() complex128 { return cmplx.Rect(0.4*random.Float64(), 7*random.Float64()) }
	for view, pixelOf := range models {
		for range 10 {
			c := canvasOf(draw.Options{View: view, Camera: &draw.Camera{Extent: 4}})
			lens, a, b := draw.NewLens(c.Options), point(), point()
			back, _ := lens.Point(xy(pixelOf(a)))
			if lens.Pixel(draw.FromDisk(xy(a))).Sub(xy(pixelOf(a))).Length() > 1e-9 || back.Disk().Sub(xy(a)).Length() > 1e-9 {
				t.Fatalf("%s: %v is not at %v", view, a, pixelOf(a))
			}
			lens.Join(c.Path(draw.Edge), draw.FromDisk(xy(a)), draw.FromDisk(xy(b)))
			lens.Circle(c.Path(draw.Circle), draw.FromDisk(xy(a)), 0.25)
			shapes := shapesOf(c)
			// This isometry takes 0 to a, and so a radius to the geodesic and a centred circle to the circle.
			fromOrigin := func(z complex128) complex128 { return (z + a) / (1 + cmplx.Conj(a)*z) }
			for share := 0.0; share <= 1; share += 0.05 {
				onEdge := fromOrigin((b - a) / (1 - cmplx.Conj(a)*b) * complex(share, 0))
				onCircle := fromOrigin(cmplx.Rect(math.Tanh(0.125), 2*math.Pi*share))
				if gap := max(testkit.Gap(shapes.Of("edges").Outlines(), pixelOf(onEdge)), testkit.Gap(shapes.Of("circles").Outlines(), pixelOf(onCircle))); gap > 0.11 {
					t.Fatalf("%s: a curve from %v is %v off", view, a, gap)
				}
			}
		}
	}
}

// projections gives the place of a longitude and a latitude in radians, by the textbook's formulas, and the pixels to a unit.
var projections = map[string]func(lon, lat float64) complex128{
	"globe": func(lon, lat float64) complex128 { return 384 * complex(math.Cos(lat)*math.Sin(lon), math.Sin(lat)) },
	"stereographic": func(lon, lat float64) complex128 {
		return 152 * complex(math.Cos(lat)*math.Sin(lon), math.Sin(lat)) * complex(2/(1+math.Cos(lat)*math.Cos(lon)), 0)
	},
	"map": func(lon, lat float64) complex128 {
		return 192 * complex(2*math.Cos(lat)*math.Sin(lon/2), math.Sin(lat)) / complex(math.Sqrt(1+math.Cos(lat)*math.Cos(lon/2)), 0)
	},
}

func TestEveryProjectionDrawsPlacesAndGreatCircles(t *testing.T) {
	from, to := predicates.FromDegrees(-70, 40), predicates.FromDegrees(50, -20)
	for view, project := range projections {
		c := canvasOf(draw.Options{View: view, Camera: &draw.Camera{}})
		globe := draw.NewGlobe(c.Options, draw.Vec{X: 1})
		globe.Join(c.Path(draw.Edge), globe.See(from), globe.See(to))
		drawn := shapesOf(c).Outlines()
		for share := 0.0; share <= 1; share += 0.05 {
			p := from.Scale(1 - share).Add(to.Scale(share)).Unit()
			pixel := 400 + 400i + cmplx.Conj(project(math.Atan2(p.Y, p.X), math.Asin(p.Z)))
			back, _ := globe.Point(xy(pixel))
			if gap := testkit.Gap(drawn, pixel); gap > 0.11 || globe.World(back).Sub(p).Length() > 1e-9 {
				t.Fatalf("%s: the arc is %v from %v, which is taken for %v", view, gap, pixel, globe.World(back))
			}
		}
	}
}

func TestAnArcAcrossTheCutOfTheMapIsTwo(t *testing.T) {
	c := canvasOf(draw.Options{View: "map", Camera: &draw.Camera{}})
	globe := draw.NewGlobe(c.Options, draw.Vec{X: 1})
	globe.Join(c.Path(draw.Edge), globe.See(predicates.FromDegrees(170, 10)), globe.See(predicates.FromDegrees(-170, 20)))
	pieces := shapesOf(c).Outlines()
	if len(pieces) != 2 || slices.ContainsFunc(slices.Concat(pieces...), func(pixel complex128) bool { return math.Abs(real(pixel)-400) < 300 }) {
		t.Errorf("the arc is %v", pieces)
	}
}
