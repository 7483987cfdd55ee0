package sweep

// queue holds the circle and structure events. They wait in the order of their lower bounds,
// and are compared exactly only once they may be next. So most of those that get
// cancelled, which stay until they come to the top, never cost more than floats.
type queue struct {
	history *History
	waiting []entry
	// next holds those that may be next.
	next []int32
}

// entry is in a binary heap. container/heap would cost an allocation for each push, and a cache miss for each comparison.
type entry struct {
	low   float64
	event int32
}

func bit(b bool) int {
	if b {
		return 1
	}
	return 0
}

func (q *queue) push(e int32) {
	q.waiting = append(q.waiting, entry{})
	rise(q.waiting, len(q.waiting)-1, entry{q.history.events[e].Low, e})
}

func rise(heap []entry, i int, e entry) {
	for ; i > 0 && e.low < heap[(i-1)>>1].low; i = (i - 1) >> 1 {
		heap[i] = heap[(i-1)>>1]
	}
	heap[i] = e
}

// takeWaiting sinks the gap at the top to a leaf, and fills it with the last entry.
func (q *queue) takeWaiting() int32 {
	heap := q.waiting
	top, n, i := heap[0].event, len(heap)-1, 0
	for child := 1; child < n; child = 2*i + 1 {
		child += bit(heap[child+1].low < heap[child].low)
		heap[i], i = heap[child], child
	}
	if i < n {
		rise(heap, i, heap[n])
	}
	q.waiting = heap[:n]
	return top
}

func (q *queue) before(a, b int32) bool {
	if sign := q.history.clock.Compare(&q.history.events[a].Moment, &q.history.events[b].Moment); sign != 0 {
		return sign < 0
	}
	return a < b
}

func (q *queue) riseExactly(i int, e int32) {
	for ; i > 0 && q.before(e, q.next[(i-1)>>1]); i = (i - 1) >> 1 {
		q.next[i] = q.next[(i-1)>>1]
	}
	q.next[i] = e
}

// pop takes out the event that first has returned.
func (q *queue) pop() {
	n, i := len(q.next)-1, 0
	for child := 1; child < n; child = 2*i + 1 {
		if child+1 < n && q.before(q.next[child+1], q.next[child]) {
			child++
		}
		q.next[i], i = q.next[child], child
	}
	if n > 0 {
		q.riseExactly(i, q.next[n])
	}
	q.next = q.next[:n]
}

// first returns the earliest event that still stands. If that is later than a limit, it may return another or none.
func (q *queue) first(limit float64) (e int32, pending bool) {
	for events := q.history.events; ; {
		for len(q.next) > 0 && events[q.next[0]].to != never {
			q.pop()
		}
		pending = len(q.next) > 0
		if pending {
			e = q.next[0]
			if events[e].High < limit {
				limit = events[e].High
			}
		}
		if len(q.waiting) == 0 || q.waiting[0].low > limit {
			return e, pending
		}
		if due := q.takeWaiting(); events[due].to == never {
			q.next = append(q.next, due)
			q.riseExactly(len(q.next)-1, due)
		}
	}
}
