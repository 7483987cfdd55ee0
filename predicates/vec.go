package predicates

import "math"

// Vec is a vector of three-dimensional space.
type Vec struct{ X, Y, Z float64 }

// Add returns a + b.
func (a Vec) Add(b Vec) Vec { return Vec{a.X + b.X, a.Y + b.Y, a.Z + b.Z} }

// Sub returns a − b.
func (a Vec) Sub(b Vec) Vec { return Vec{a.X - b.X, a.Y - b.Y, a.Z - b.Z} }

// Scale returns k·a.
func (a Vec) Scale(k float64) Vec { return Vec{k * a.X, k * a.Y, k * a.Z} }

// Dot returns the scalar product.
func (a Vec) Dot(b Vec) float64 { return a.X*b.X + a.Y*b.Y + a.Z*b.Z }

// Cross returns the vector product.
func (a Vec) Cross(b Vec) Vec { return Vec{a.Y*b.Z - a.Z*b.Y, a.Z*b.X - a.X*b.Z, a.X*b.Y - a.Y*b.X} }

// Length returns the length of a vector of moderate size.
func (a Vec) Length() float64 { return math.Sqrt(a.Dot(a)) }

func (a Vec) abs() Vec { return Vec{math.Abs(a.X), math.Abs(a.Y), math.Abs(a.Z)} }

func (a Vec) hasZero() bool { return a.X == 0 || a.Y == 0 || a.Z == 0 }

// largest returns the greatest size of a coordinate.
func (a Vec) largest() float64 {
	a = a.abs()
	if a.Y > a.X {
		a.X = a.Y
	}
	if a.Z > a.X {
		return a.Z
	}
	return a.X
}

// Unit returns the direction of a vector of any size, or NaN for zero. Each coordinate is
// within 3.5u: the root halves the 3u of the sum of squares and adds u, and the quotient adds u.
func (a Vec) Unit() Vec {
	a = a.Scale(unitScale(a.largest()))
	length := math.Sqrt(float64(a.X*a.X) + float64(a.Y*a.Y) + float64(a.Z*a.Z))
	return Vec{a.X / length, a.Y / length, a.Z / length}
}

// Angle returns the angle between two unit vectors.
func (a Vec) Angle(b Vec) float64 { return 2 * math.Atan2(a.Sub(b).Length(), a.Add(b).Length()) }

// permanent returns the sum of the sizes of the six products in a determinant.
func permanent(a, b, c Vec) float64 {
	a, b, c = a.abs(), b.abs(), c.abs()
	return c.Dot(Vec{a.Y*b.Z + a.Z*b.Y, a.Z*b.X + a.X*b.Z, a.X*b.Y + a.Y*b.X})
}

// exactVec is a Vec in a ring.
type exactVec [3]num

func (a Vec) exact(r ring) exactVec { return exactVec{r.Float(a.X), r.Float(a.Y), r.Float(a.Z)} }

func (a Vec) minus(r ring, b Vec) exactVec {
	return exactVec{r.Diff(a.X, b.X), r.Diff(a.Y, b.Y), r.Diff(a.Z, b.Z)}
}

func (a exactVec) add(r ring, b exactVec) exactVec {
	return exactVec{r.Add(a[0], b[0]), r.Add(a[1], b[1]), r.Add(a[2], b[2])}
}

func (a exactVec) sub(r ring, b exactVec) exactVec {
	return exactVec{r.Sub(a[0], b[0]), r.Sub(a[1], b[1]), r.Sub(a[2], b[2])}
}

func (a exactVec) scale(r ring, k num) exactVec {
	return exactVec{r.Mul(k, a[0]), r.Mul(k, a[1]), r.Mul(k, a[2])}
}

func (a exactVec) dot(r ring, b exactVec) num {
	return r.Add(r.Add(r.Mul(a[0], b[0]), r.Mul(a[1], b[1])), r.Mul(a[2], b[2]))
}

func (a exactVec) cross(r ring, b exactVec) exactVec {
	return exactVec{cross(r, a[1], a[2], b[1], b[2]), cross(r, a[2], a[0], b[2], b[0]), cross(r, a[0], a[1], b[0], b[1])}
}

func (a exactVec) isZero(r ring) bool {
	return r.Sign(a[0]) == 0 && r.Sign(a[1]) == 0 && r.Sign(a[2]) == 0
}

// round returns the direction and the length.
func (a exactVec) round(r ring) (Vec, wide) {
	x, y, z := r.Round(a[0]), r.Round(a[1]), r.Round(a[2])
	length := x.Square().Add(y.Square()).Add(z.Square()).Sqrt()
	if length.Sign() == 0 {
		return Vec{}, length
	}
	return Vec{x.Div(length).Float(), y.Div(length).Float(), z.Div(length).Float()}, length
}
