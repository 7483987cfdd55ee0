package table

// weight says how plausible a plan is. Only its order among the others counts, and these marks.
type weight int

const (
	leastOffered weight = 15
	leastTaken   weight = 30
	leastSure    weight = 60
	// closeBy is the least lead over the runner-up that leaves no doubt.
	closeBy weight = 15
	// farBehind is the most that a plan may trail the one that is taken, and be offered.
	farBehind weight = 50
)

// The weight of each kind of evidence, from the most. It grows as chance would less often give the same.
const (
	// byNames is a header that names the space's coordinates.
	byNames weight = 100
	// onHyperboloid and markedAngles leave nothing to chance either.
	onHyperboloid weight = 97
	markedAngles  weight = 95
	// byRareNames includes a format that is made for places.
	byRareNames    weight = 90
	tracedOutlines weight = 88
	onSphere       weight = 85
	// atFoot is a hyperboloid that cannot be told from a plane.
	atFoot weight = 84
	// byOneName is a column called a deviation or a variance.
	byOneName       weight = 84
	zeroOrOne       weight = 82
	inUnitDisk      weight = 80
	inUnitBall      weight = 76
	sectionedPlanes weight = 74
	// upperHalfOnly is a half-plane's, for rows that are all in the upper half of the unit disk.
	upperHalfOnly weight = 68
	// inUnitSquare is the flat plane's, for rows that the unit square holds and the disk does not.
	inUnitSquare weight = 67
	// mostlyInside is the disk's or the ball's, when some rows are outside. Those are then reported, and do not change the space.
	mostlyInside weight = 66
	// passedOver is the most for columns that names or a hyperboloid have a better use for, or pass over.
	passedOver weight = 65
	// roundTheEarth is numbers that fill the ranges of a longitude and a latitude, and go no further.
	roundTheEarth  weight = 64
	groupedPlanes  weight = 62
	onOtherSphere  weight = 60
	spansATurn     weight = 58
	twoMixedPlanes weight = 55
	spans360       weight = 52
	positiveSecond weight = 50
	withinDegrees  weight = 48
	// overruled is the most for a plan whose columns the values have a better use for.
	overruled weight = 44
	// notRuledOut is for values that only fit.
	notRuledOut weight = 40
	// belied is for names that most values contradict.
	belied weight = 35
	// lastResort is taken if nothing else is.
	lastResort weight = 32
	// possible is offered, and is taken only in a space that was asked for.
	possible weight = 25
)

// most is the share of the rows that decides, where a stray row should be reported; nearlyAll is that for a range.
const (
	most      = 0.6
	nearlyAll = 0.9
)
