package site

// Faces lists the distinct facets of some simplices. It is not for users.
type Faces struct {
	// Slots holds the facets, flat, each ascending.
	Slots []Slot
	// Owners holds, for each facet, the first and the last simplex that has it.
	Owners [][2]int32
	// Of holds the numbers of each simplex's facets.
	Of []int32

	width int
	// table holds one more than the number of a facet, at or after its hash.
	table []int32
}

// NewFaces returns the facets of flat simplices with so many corners, together with some more, each ascending.
func NewFaces(simplices []Slot, corners int, more ...Slot) *Faces {
	f := &Faces{width: corners - 1, table: make([]int32, 64), Of: make([]int32, len(simplices))}
	var sorted, facet [8]Slot
	for s := 0; s*corners < len(simplices); s++ {
		// An insertion sort of the corners. Facet k then lacks sorted[k].
		for i, v := range simplices[s*corners:][:corners] {
			for ; i > 0 && sorted[i-1] > v; i-- {
				sorted[i] = sorted[i-1]
			}
			sorted[i] = v
		}
		copy(facet[:], sorted[1:corners])
		for k := range corners {
			f.Of[s*corners+k] = f.add(facet[:f.width], int32(s))
			facet[k] = sorted[k]
		}
	}
	for i := 0; i < len(more); i += f.width {
		f.add(more[i:][:f.width], -1)
	}
	f.table = nil
	return f
}

// find returns the entry of the table that holds a facet, or is to hold it.
func (f *Faces) find(facet []Slot) *int32 {
	hash := uint64(0)
	for _, v := range facet {
		hash = (hash + uint64(v)) * 0x9e3779b97f4a7c15
	}
	for at := int(hash >> 33); ; at++ {
		entry := &f.table[at&(len(f.table)-1)]
		same := *entry != 0
		for k := 0; same && k < f.width; k++ {
			same = f.Slots[int(*entry-1)*f.width+k] == facet[k]
		}
		if same || *entry == 0 {
			return entry
		}
	}
}

func (f *Faces) add(facet []Slot, owner int32) int32 {
	entry := f.find(facet)
	if *entry != 0 {
		f.Owners[*entry-1][1] = owner
		return *entry - 1
	}
	f.Slots, f.Owners = append(f.Slots, facet...), append(f.Owners, [2]int32{owner, owner})
	*entry = int32(len(f.Owners))
	if 2*len(f.Owners) > len(f.table) {
		f.table = make([]int32, 4*len(f.table))
		for i := range f.Owners {
			*f.find(f.Face(i)) = int32(i + 1)
		}
	}
	return int32(len(f.Owners) - 1)
}

// Face returns the corners of a facet.
func (f *Faces) Face(i int) []Slot { return f.Slots[i*f.width:][:f.width] }

// Opposite returns the corner of a simplex that one of its facets lacks.
func Opposite(simplex, facet []Slot) Slot {
	// Every other corner comes twice, and cancels.
	corner := simplex[len(facet)]
	for i, v := range facet {
		corner ^= v ^ simplex[i]
	}
	return corner
}

// Names returns the ids of some slots.
func (r *Roster) Names(slots []Slot) []ID {
	ids := make([]ID, len(slots))
	for i, slot := range slots {
		ids[i] = r.ids[slot]
	}
	return ids
}

// Pairs yields the edges in a flat list.
func Pairs(ends []Slot) EdgeSeq {
	return func(yield func(a, b Slot) bool) {
		for i := 0; i < len(ends); i += 2 {
			if !yield(ends[i], ends[i+1]) {
				return
			}
		}
	}
}
