title: Second from each end
difficulty: medium
topics: [comparing symbols, positions]
prompt: |
  Write a regex for the words over $\{a,b\}$ of length at least 2 whose second symbol equals their second
  symbol from the end. Take care with short words.
alphabet: ab
target: at(2) == at(-2)
answer: regex
accepts: [aa, abb, baab, abaabb]
rejects: ["", a, ab, aabb]
solution:
  regex: aa + bb + ΣΣΣ + Σ (aΣ*a + bΣ*b) Σ
  explanation: |
    From length 4 on, the second symbol comes before the second from the end, and there is a case for each
    value: `ΣaΣ*aΣ` and `ΣbΣ*bΣ`.

    At length 3 the two positions are the same one, so every word qualifies. At length 2 they have changed
    places, and the two symbols must be equal.
