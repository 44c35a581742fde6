"""Start positions (approximate coordinates), found from the observations alone.

`locate` is the entry. `placement` works outwards from the control, by the `intersections` of each
point's `loci`. What is left falls into `clusters`, which are solved in local `frames` or by a
`search`. `space` adds heights and vectors, and `spheres` slope distances.

Positions are complex numbers east + i·north in metres, NaN until a point is placed. Angles are in
radians, clockwise from north.
"""
