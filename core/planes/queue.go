package planes

import "emptycircle/core/mesh"

// trace is an edge of one plane's triangulation that is to be followed both ways, on one side of that plane.
type trace struct {
	edge mesh.Edge
	// ahead is the site from which to follow the edge, and back the one from which to follow its twin. Each is off the
	// plane, and makes a Delaunay triangle with the edge. They are one site, or the two of a crossing that is
	// already reported. ahead is Infinity if the trace starts at a vertex, where the edge ends.
	ahead, back mesh.Vertex
}

// traceQueue holds the traces yet to be followed, in buckets of consecutive slots. Slots are in a spatial
// order, and it empties one bucket before it opens the next, so that part of both meshes stays in the cache.
type traceQueue struct {
	// current is a stack of the traces of one bucket, and waiting holds those of the others.
	bucket  int
	current []trace
	waiting [][]trace
	// open lists the buckets that have some waiting, the oldest first.
	open []int
}

// bucketBits is the logarithm of the number of slots in a bucket.
const bucketBits = 10

func newTraceQueue(slots int) traceQueue {
	return traceQueue{waiting: make([][]trace, slots>>bucketBits+1)}
}

func (q *traceQueue) isEmpty() bool { return len(q.current)+len(q.open) == 0 }

// push files a trace in the bucket of a site near it.
func (q *traceQueue) push(t trace, near mesh.Vertex) {
	bucket := int(near >> bucketBits)
	if bucket == q.bucket {
		q.current = append(q.current, t)
		return
	}
	if q.waiting[bucket] == nil {
		q.open = append(q.open, bucket)
	}
	q.waiting[bucket] = append(q.waiting[bucket], t)
}

func (q *traceQueue) pop() trace {
	if len(q.current) == 0 {
		q.bucket, q.open = q.open[0], q.open[1:]
		q.current = append(q.current, q.waiting[q.bucket]...)
		q.waiting[q.bucket] = nil
	}
	t := q.current[len(q.current)-1]
	q.current = q.current[:len(q.current)-1]
	return t
}
