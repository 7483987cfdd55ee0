package generate

// The kinds that bring values and links.

import (
	"math"
	"strconv"

	"emptycircle/core/fault"
	"emptycircle/core/site"
)

// A network tries every pair, so it has limits of its own.
const (
	mostNodes = 10_000
	mostLinks = 1_000_000
)

// joinNear links the points of a random hyperbolic graph that are nearer to each other than its radius.
func (m *maker) joinNear() error {
	if m.N > mostNodes {
		return fault.New(fault.Limit, "a network has at most %d points. Give fewer, or choose the kind graph, which has no links.", mostNodes)
	}
	type node struct{ grown, shrunk, sinh, sin, cos float64 }
	nodes, reach := make([]node, m.N), math.Cosh(m.Radius)
	for i := range nodes {
		radius := m.Points[2*i]
		sin, cos := math.Sincos(m.Points[2*i+1] / 2)
		a := node{math.Exp(radius), math.Exp(-radius), math.Sinh(radius), sin, cos}
		for j, b := range nodes[:i] {
			// cosh d = cosh(r − s) + 2·sinh r·sinh s·sin²(Δ/2), in which nothing large cancels.
			half := a.sin*b.cos - a.cos*b.sin
			if (a.grown*b.shrunk+a.shrunk*b.grown)/2+2*a.sinh*b.sinh*half*half < reach {
				m.Links = append(m.Links, site.ID(j), site.ID(i))
			}
		}
		if len(m.Links) > 2*mostLinks {
			return fault.New(fault.Limit, "this network would have more than %d links. Give fewer points, or a greater radius.", mostLinks)
		}
		nodes[i] = a
	}
	return nil
}

// joinParents links each row of a tree to its parent, and gives it its depth.
func (m *maker) joinParents() error {
	depths := make([]float64, len(m.parents)+1)
	for i, parent := range m.parents {
		depths[i+1], m.Links = depths[parent]+1, append(m.Links, site.ID(parent), site.ID(i+1))
	}
	m.Values = []site.Values{{Name: "depth", Numbers: depths}}
	return nil
}

// clusterCount is the number of classes among clusters.
const clusterCount = 6

// addInCluster draws a point from a normal distribution, and carries that from the origin to the centre of its cluster.
func (m *maker) addInCluster() {
	cluster := float64(m.i % clusterCount)
	// The fractions of multiples of the golden ratio make the clusters unlike, whatever the seed.
	_, unlike := math.Modf(cluster * math.Phi)
	sin, cos := math.Sincos(2 * math.Pi * (cluster + 0.35*unlike) / clusterCount)
	centre := complex(math.Tanh(m.Radius*(1-0.45*unlike)/2), 0) * complex(cos, sin)
	spread := (0.42 - 0.14*unlike) * math.Sqrt(-2*math.Log(1-m.uniform()))
	sin, cos = math.Sincos(2 * math.Pi * m.uniform())
	offset := complex(math.Tanh(spread/2), 0) * complex(cos, sin)
	z := (offset + centre) / (1 + complex(real(centre), -imag(centre))*offset)
	m.add(real(z), imag(z))
}

func (m *maker) nameClusters() error {
	var names [clusterCount]string
	for k := range names {
		names[k] = "cluster " + strconv.Itoa(k+1)
	}
	classes := make([]string, m.N)
	for i := range classes {
		classes[i] = names[i%clusterCount]
	}
	m.Values = []site.Values{{Name: "class", Texts: classes}}
	return nil
}
