// A fill-reducing ordering for symmetric matrices: minimum degree on a quotient graph, with approximate degrees,
// element absorption and supervariables (Amestoy, Davis and Duff, SIAM J. Matrix Anal. Appl. 17, 1996).

/** The off-diagonal pattern of a symmetric matrix: the neighbours of each vertex, both ways and without repeats. */
export interface Graph {
  readonly starts: Int32Array;
  readonly neighbours: Int32Array;
}

/** The vertices that wait, in a doubly linked list for each degree. */
class DegreeLists {
  readonly degrees: Int32Array;
  private readonly heads: Int32Array;
  private readonly next: Int32Array;
  private readonly previous: Int32Array;
  private least = 0;

  constructor(n: number) {
    this.degrees = new Int32Array(n);
    this.heads = new Int32Array(n + 1).fill(-1);
    this.next = new Int32Array(n);
    this.previous = new Int32Array(n);
  }

  insert(vertex: number, degree: number): void {
    const head = this.heads[degree];
    this.degrees[vertex] = degree;
    this.next[vertex] = head;
    this.previous[vertex] = -1;
    if (head >= 0) this.previous[head] = vertex;
    this.heads[degree] = vertex;
    this.least = Math.min(this.least, degree);
  }

  remove(vertex: number): void {
    const next = this.next[vertex];
    const previous = this.previous[vertex];
    if (next >= 0) this.previous[next] = previous;
    if (previous >= 0) this.next[previous] = next;
    else this.heads[this.degrees[vertex]] = next;
  }

  takeLeast(): number {
    while (this.heads[this.least] < 0) this.least++;
    const vertex = this.heads[this.least];
    this.remove(vertex);
    return vertex;
  }
}

/** An eliminated vertex stays as an element: the clique of the variables that were its neighbours. */
class QuotientGraph {
  /** The total weight of the variables that are left. */
  remaining = 0;
  private readonly waiting: DegreeLists;
  /** A variable's neighbours among the variables, or an element's members. */
  private readonly variables: number[][] = [];
  private readonly elements: number[][] = [];
  /** How many vertices a variable stands for; 0 once it is eliminated, merged or set aside. */
  private readonly weights: Int32Array;
  /** The total weight of an element's members; 0 once it is absorbed. */
  private readonly sizes: Int32Array;
  /** The weight of an element's members outside the newest element. */
  private readonly outside: Int32Array;
  /** The vertices merged into a variable form a chain from it. */
  private readonly chain: Int32Array;
  private readonly chainEnd: Int32Array;
  private readonly marks: Int32Array;
  private mark = 0;

  constructor({ starts, neighbours }: Graph, weights: Int32Array) {
    const n = weights.length;
    this.weights = weights;
    this.waiting = new DegreeLists(n);
    this.sizes = new Int32Array(n);
    this.outside = new Int32Array(n);
    this.chain = new Int32Array(n).fill(-1);
    this.chainEnd = new Int32Array(n);
    this.marks = new Int32Array(n);
    for (let i = 0; i < n; i++) {
      const adjacent: number[] = [];
      for (let p = starts[i]; p < starts[i + 1]; p++)
        if (weights[i] * weights[neighbours[p]] > 0) adjacent.push(neighbours[p]);
      this.variables.push(adjacent);
      this.elements.push([]);
      this.chainEnd[i] = i;
      this.remaining += weights[i];
    }
    for (let i = n - 1; i >= 0; i--) if (weights[i] > 0) this.waiting.insert(i, this.variables[i].length);
  }

  /** Eliminates a variable of least degree, and appends its vertices to `order`. */
  eliminateNext(order: number[]): void {
    const pivot = this.waiting.takeLeast();
    for (let vertex = pivot; vertex >= 0; vertex = this.chain[vertex]) order.push(vertex);
    this.remaining -= this.weights[pivot];
    this.weights[pivot] = 0;
    const members = this.formElement(pivot);
    this.measureOutside(members);
    const external = members.map((i) => this.prune(i, pivot));
    this.mergeTwins(members);
    members.forEach((i, k) => {
      if (this.weights[i] === 0) return;
      const bound = Math.min(external[k], this.waiting.degrees[i]) + this.sizes[pivot];
      this.waiting.insert(i, Math.min(bound, this.remaining) - this.weights[i]);
    });
  }

  /** Turns the pivot into an element, which absorbs those that it belonged to. Leaves its members marked. */
  private formElement(pivot: number): number[] {
    const { weights, marks, sizes, variables } = this;
    const mark = ++this.mark;
    const members: number[] = [];
    let size = 0;
    for (const source of [pivot, ...this.elements[pivot]]) {
      for (const i of variables[source]) {
        if (weights[i] === 0 || marks[i] === mark) continue;
        marks[i] = mark;
        members.push(i);
        size += weights[i];
        this.waiting.remove(i);
      }
      sizes[source] = 0;
      variables[source] = [];
    }
    sizes[pivot] = size;
    return (variables[pivot] = members);
  }

  private measureOutside(members: number[]): void {
    const { marks, mark, outside, sizes, weights } = this;
    for (const i of members) {
      for (const element of this.elements[i]) {
        if (marks[element] !== mark) outside[element] = sizes[element];
        marks[element] = mark;
        outside[element] -= weights[i];
      }
    }
  }

  /** Drops the links of a member that the new element covers, and bounds its degree outside that element. */
  private prune(i: number, pivot: number): number {
    const { marks, mark, outside, weights } = this;
    const elements = this.elements[i];
    const variables = this.variables[i];
    let degree = 0;
    let kept = 0;
    for (const element of elements) {
      if (outside[element] <= 0) continue;
      degree += outside[element];
      elements[kept++] = element;
    }
    elements[kept] = pivot;
    elements.length = kept + 1;
    kept = 0;
    for (const j of variables) {
      if (weights[j] === 0 || marks[j] === mark) continue;
      degree += weights[j];
      variables[kept++] = j;
    }
    variables.length = kept;
    return degree;
  }

  /** Merges members that have the same neighbours, comparing only those whose neighbours have the same sum. */
  private mergeTwins(members: number[]): void {
    const firstWithSum = new Map<number, number>();
    for (const i of members) {
      let sum = 0;
      for (const element of this.elements[i]) sum += element;
      for (const j of this.variables[i]) sum += j;
      const twin = firstWithSum.get(sum);
      if (twin === undefined || !this.sameNeighbours(twin, i)) {
        firstWithSum.set(sum, i);
        continue;
      }
      this.weights[twin] += this.weights[i];
      this.weights[i] = 0;
      this.chain[this.chainEnd[twin]] = i;
      this.chainEnd[twin] = this.chainEnd[i];
    }
  }

  private sameNeighbours(i: number, j: number): boolean {
    const { marks, elements, variables } = this;
    if (elements[i].length !== elements[j].length || variables[i].length !== variables[j].length) return false;
    const mark = ++this.mark;
    for (const k of elements[i]) marks[k] = mark;
    for (const k of variables[i]) marks[k] = mark;
    return elements[j].every((k) => marks[k] === mark) && variables[j].every((k) => marks[k] === mark);
  }
}

/** The vertices in the order in which to eliminate them. */
export function minimumDegreeOrder(graph: Graph): Int32Array {
  const n = graph.starts.length - 1;
  // A vertex with very many neighbours would be visited at nearly every step, and belongs at the end anyway.
  const crowded = Math.max(16, 10 * Math.sqrt(n));
  const weights = new Int32Array(n);
  const last: number[] = [];
  for (let i = 0; i < n; i++) {
    if (graph.starts[i + 1] - graph.starts[i] > crowded) last.push(i);
    else weights[i] = 1;
  }
  const quotient = new QuotientGraph(graph, weights);
  const order: number[] = [];
  while (quotient.remaining > 0) quotient.eliminateNext(order);
  return Int32Array.from(order.concat(last));
}
