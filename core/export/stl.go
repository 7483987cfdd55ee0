package export

import (
	"encoding/binary"
	"math"
	"slices"

	"emptycircle/predicates"
)

// STL returns a surface as a binary STL file, which rounds to single precision. Its triangles are flat indices into flat rows x, y, z.
func STL(vertices []float64, triangles []uint32) []byte {
	const headerBytes, triangleBytes = 80, 50
	file := make([]byte, headerBytes, headerBytes+4+triangleBytes*len(triangles)/3)
	// A header that began with "solid" would pass for the text format.
	copy(file, "Binary STL from emptycircle")
	file = binary.LittleEndian.AppendUint32(file, uint32(len(triangles)/3))
	for triangle := range slices.Chunk(triangles, 3) {
		// The normal comes first. It is that of the rounded corners, as a reader will check.
		var rows [4]predicates.Vec
		for k, v := range triangle {
			rows[1+k] = predicates.Vec{X: float64(float32(vertices[3*v])), Y: float64(float32(vertices[3*v+1])), Z: float64(float32(vertices[3*v+2]))}
		}
		if span := rows[2].Sub(rows[1]).Cross(rows[3].Sub(rows[1])); span != (predicates.Vec{}) {
			rows[0] = span.Unit()
		}
		for _, row := range rows {
			for _, x := range [3]float64{row.X, row.Y, row.Z} {
				file = binary.LittleEndian.AppendUint32(file, math.Float32bits(float32(x)))
			}
		}
		file = append(file, 0, 0)
	}
	return file
}
