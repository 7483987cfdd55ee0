package sweep

// queue is a binary heap of circle and structure events. A cancelled event stays
// until it comes to the top. container/heap would cost an allocation for each
// push, and a cache miss for each comparison that the bounds here decide.
type queue struct {
	history *History
	entries []entry
}

type entry struct {
	low, high float64
	event     int32
}

func (q *queue) less(a, b *entry) bool {
	return a.high < b.low || (a.low <= b.high && q.lessExactly(a.event, b.event))
}

func (q *queue) lessExactly(a, b int32) bool {
	s, t := &q.history.events[a], &q.history.events[b]
	if sign := q.history.clock.Compare(&s.Moment, &t.Moment); sign != 0 {
		return sign < 0
	}
	return a < b
}

func (q *queue) push(e int32) {
	added := entry{q.history.events[e].Low, q.history.events[e].High, e}
	q.entries = append(q.entries, added)
	q.siftUp(len(q.entries)-1, added)
}

func (q *queue) siftUp(i int, e entry) {
	for ; i > 0 && q.less(&e, &q.entries[(i-1)/2]); i = (i - 1) / 2 {
		q.entries[i] = q.entries[(i-1)/2]
	}
	q.entries[i] = e
}

// pop sinks the gap at the top to a leaf, and fills it with the last entry.
func (q *queue) pop() {
	n, i := len(q.entries)-1, 0
	for child := 1; child < n; child = 2*i + 1 {
		if child+1 < n && q.less(&q.entries[child+1], &q.entries[child]) {
			child++
		}
		q.entries[i], i = q.entries[child], child
	}
	if n > 0 {
		q.siftUp(i, q.entries[n])
	}
	q.entries = q.entries[:n]
}

// first returns the earliest event that still stands.
func (q *queue) first() (e int32, pending bool) {
	for len(q.entries) > 0 {
		if e = q.entries[0].event; q.history.events[e].to == never {
			return e, true
		}
		q.pop()
	}
	return 0, false
}
