title: Elimination with two accepting states
difficulty: hard
prompt: |
  Find a regex for this DFA by state elimination. Remove the states in any order, and after each removal
  write down the arrows that change.
alphabet: '01'
task: eliminate
given:
  table: |2
           0  1
    ->*A   B  C
       B   D  A
      *C   A  C
       D   B  C
solution:
  text: |
    start -> A: ε
    A -> end: ε
    C -> end: ε
    remove D
    B -> B: 00
    B -> C: 01
    remove B
    A -> A: 0(00)*1
    A -> C: 1 + 0(00)*01
    remove C
    A -> A: 0(00)*1 + (1 + 0(00)*01)1*0
    A -> end: ε + (1 + 0(00)*01)1*
    remove A
    regex: (0(00)*1 + (1 + 0(00)*01)1*0)* (ε + (1 + 0(00)*01)1*)
  explanation: |
    A new end state gathers both accepting states, so one run is enough. A state with $i$ arrows in and $o$ arrows
    out makes $i \cdot o$ new paths, so `D` is the cheapest to remove first. Keep the $\varepsilon$ from `A` to the
    end when `C` goes: it stands for the words that end in `A`.
