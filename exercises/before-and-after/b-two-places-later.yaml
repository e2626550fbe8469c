title: A b two places later
difficulty: hard
topics: [every, positions]
prompt: |
  Build a DFA for the words over $\{a,b\}$ in which every `a` has a `b` exactly two places after it: if
  position $i$ holds an `a`, then position $i+2$ exists and holds a `b`. A word without `a`s qualifies.
alphabet: ab
target: |
  every "a": after(at(2) == "b")
answer: dfa
accepts: ["", abb, aabb, babbabb]
rejects: [a, ab, aab, ababb]
solution:
  table: |2
           a   b
    ->*bb  ba  bb
       ba  aa  ab
       ab  -   bb
       aa  -   ab
  explanation: |
    Each `a` is a debt that falls due two symbols later, so only the last two symbols matter. The states are
    named after them. The start is `bb`, since it too owes nothing.

    In `ab` and `aa` the older symbol is an `a`, so the next one must be `b`, and there is no arrow on `a`.
    Only `bb` accepts: in every other state, an `a` is still waiting for its `b`.
