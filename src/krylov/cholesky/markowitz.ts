// Diagonal pivoting after Markowitz, Management Sci. 3 (1957): the row with the fewest entries comes first, and among
// equals the one with the largest diagonal. The rows wait in a binary heap, so a change of one costs O(log n).

export class MarkowitzQueue {
  private size: number;
  /** The heap: each place has a row and that row's keys. */
  private readonly rows: Int32Array;
  private readonly degrees: Int32Array;
  private readonly diagonals: Float64Array;
  private readonly places: Int32Array;

  constructor(degree: Int32Array, diagonal: Float64Array) {
    const n = degree.length;
    this.rows = new Int32Array(n);
    this.degrees = new Int32Array(n);
    this.diagonals = new Float64Array(n);
    this.places = new Int32Array(n);
    for (this.size = 0; this.size < n;) {
      const row = this.size++;
      this.settle(row, row, degree[row], diagonal[row]);
    }
  }

  /** Takes the next pivot out. */
  pop(): number {
    const first = this.rows[0];
    const last = --this.size;
    if (last > 0) this.settle(0, this.rows[last], this.degrees[last], this.diagonals[last]);
    return first;
  }

  /** Gives a waiting row its new keys. */
  update(row: number, degree: number, diagonal: number): void {
    this.settle(this.places[row], row, degree, diagonal);
  }

  /** Whether the row at `place` comes before the one given. Full ties go to the lower number. */
  private precedes(place: number, row: number, degree: number, diagonal: number): boolean {
    if (this.degrees[place] !== degree) return this.degrees[place] < degree;
    return this.diagonals[place] === diagonal ? this.rows[place] < row : this.diagonals[place] > diagonal;
  }

  /** Moves the hole at `place` up or down to where the row belongs, and puts the row there. */
  private settle(place: number, row: number, degree: number, diagonal: number): void {
    const { rows, degrees, diagonals, size } = this;
    const from = place;
    while (place > 0 && !this.precedes((place - 1) >> 1, row, degree, diagonal)) {
      place = this.fill(place, (place - 1) >> 1);
    }
    for (let child = 2 * place + 1; place >= from && child < size; child = 2 * place + 1) {
      if (child + 1 < size && this.precedes(child + 1, rows[child], degrees[child], diagonals[child])) child++;
      if (!this.precedes(child, row, degree, diagonal)) break;
      place = this.fill(place, child);
    }
    rows[place] = row;
    degrees[place] = degree;
    diagonals[place] = diagonal;
    this.places[row] = place;
  }

  /** Fills the hole from `source`, and returns the new hole. */
  private fill(hole: number, source: number): number {
    this.rows[hole] = this.rows[source];
    this.degrees[hole] = this.degrees[source];
    this.diagonals[hole] = this.diagonals[source];
    this.places[this.rows[hole]] = hole;
    return source;
  }
}
