// Package tableau is the simplex method on a full tableau of exact rationals,
// one inspectable step at a time.
//
// A [Problem] is brought to the standard form
//
//	minimise c·x + constant  subject to  Ax = b, x ≥ 0.
//
// A maximum is negated. No row is rescaled, reordered or presolved.
// A [Tableau] for the basis matrix B holds the entries B⁻¹A, the right sides
// B⁻¹b, the reduced costs c̄ = c − Aᵀp where Bᵀp = c_B, and minus the cost in
// its corner. A column with c̄ < 0 may enter. Rows and columns count from 0.
//
// [New] gives the first tableau. [Tableau.Next] says what a [Strategy] would
// do there, [Tableau.Inspect] what a [Move] would bring about, and
// [Tableau.Apply] makes it. [Solve] repeats that until there is a verdict.
// Optimal, unbounded, infeasible and cycling are results, not errors.
//
// A tableau never changes, and every number it hands out is a copy, so
// tableaux may be kept and shared between goroutines freely.
package tableau
