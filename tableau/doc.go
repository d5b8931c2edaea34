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
// Other methods are further kinds of move on the same tableau: see
// [Options] for the starts and for implicit bounds, [Change] for "what if?",
// [Cut] and [IntegerMethod] for integer variables, and [Parameter].
// A [Budget] bounds the work that a stranger's problem can cause.
//
// Later releases may add fields to structs, and entries at the end of lists
// such as [Starts]. So name the fields in a literal.
//
// A tableau never changes, and every number it hands out is a copy, so
// tableaux may be kept and shared between goroutines freely.
package tableau
