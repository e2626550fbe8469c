title: Win by two
difficulty: medium
topics: [prefixes, counting]
prompt: |
  Two players play rallies, and a word over $\{a,b\}$ lists who won each. The game ends as soon as one of them
  has won two rallies more than the other. Write a regex for the complete games: the words in which someone
  leads by two at the end, and nobody did before.
alphabet: ab
target: |
  lead = abs(count("a") - count("b"))
  lead == 2 and every prefix where after(length > 0): lead < 2
answer: regex
accepts: [aa, abbb, baabaa]
rejects: ["", ab, aaa, aabbbb]
solution:
  regex: (ab + ba)* (aa + bb)
  explanation: |
    Read the rallies in pairs, starting from a tie. A pair `ab` or `ba` leads back to a tie, and in between
    the lead was only 1. A pair `aa` or `bb` gives someone a lead of 2 and ends the game.

    So a game is any number of split pairs, followed by one pair that a single player takes.
