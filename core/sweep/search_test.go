package sweep

import (
	"math"
	"math/rand/v2"
	"testing"

	"emptycircle/core/internal/testkit"
	"emptycircle/predicates"
)

// Sites that miss one line through the pole only by their rounding have turns between them of nearly 0 or nearly π.
func TestAnglesNearlyInLineAreComparedExactly(t *testing.T) {
	const n, pole = 20, 1
	random := rand.New(rand.NewPCG(1, 1))
	for range testkit.Rounds(60) {
		disk, vertices := predicates.NewDisk(), []Vertex(nil)
		disk.Points, disk.Weights = make([]predicates.Point, 2), []float64{1, 1}
		sin, cos := math.Sincos(2 * math.Pi * random.Float64())
		for range n {
			radius := 2*random.Float64() - 1
			p := predicates.Point{X: radius * cos, Y: radius * sin}
			vertices = append(vertices, Vertex(len(disk.Points)))
			disk.Points, disk.Weights = append(disk.Points, p), append(disk.Weights, disk.Weight(p))
		}
		s := sweeper{History: Run(disk, predicates.NewClock(predicates.Hyperbolic{Model: disk}, pole), vertices)}
		for pair := range int32(n * n) {
			from, to := pair/n, pair%n
			p, q := disk.Points[s.places[from].vertex], disk.Points[s.places[to].vertex]
			side := testkit.LongOf(p.X).Times(testkit.LongOf(q.Y)).Minus(testkit.LongOf(p.Y).Times(testkit.LongOf(q.X))).Sign()
			if sameRay := p.X*q.X+p.Y*q.Y > 0; sameRay {
				if got := s.compareAngles(to, from, 0); got != side {
					t.Fatalf("the turn from %v to %v has the sign %d, not %d", p, q, side, got)
				}
			} else if want := float64(side)*p.Y > 0; s.withinHalfTurn(to, from, 0) != want {
				// From above the axis the turn is forwards, and it is less than π if it ends on the left.
				t.Fatalf("that the turn from %v to %v is less than π should be %v", p, q, want)
			}
		}
	}
}
