c Counting bit strings: nine bits with no three ones in a row. Each row is the
c clause "one of these three neighbours is 0", and 274 strings satisfy all seven.
c
c Try this: read the hints at the line ends, which show the strings left after
c each row. Hover over a row to see the clause that it means.
c
c polarity literal
7 9
000******
*000*****
**000****
***000***
****000**
*****000*
******000
