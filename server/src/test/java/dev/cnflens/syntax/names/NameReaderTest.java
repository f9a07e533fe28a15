package dev.cnflens.syntax.names;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.cnflens.syntax.Format;
import dev.cnflens.syntax.VariableNames;
import dev.cnflens.syntax.read.FormulaReader;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In these tables, ¶ separates comment lines. */
class NameReaderTest {
  private static String names(int variables, String comments) {
    String text = "c " + comments.replace("¶", "\nc ") + "\np cnf " + variables + " 0\n";
    VariableNames names = FormulaReader.read(text, Format.DIMACS).names();
    return IntStream.of(names.named())
        .mapToObj(variable -> variable + "=" + names.name(variable).orElseThrow())
        .collect(Collectors.joining("/"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          9 | description: 2 pigeons¶varname 2 p_{1,2}¶varname 3 x 1  | 2=p_{1,2}/3=x 1
          9 | Learnt 2 fact(s)¶Internal ANF map 1 = 1+x(4)¶Internal ANF map 5 = x(1)*x(2) | 1=1+x(4)/5=x(1)*x(2)
          9 | MAP 2 = x(7)¶MAP 3 = -4                                 | 2=x(7)
          9 | parameter seed = 3¶var 1/2 w[0]¶var 5/1 c¶var 8/3 far   | 1=w[0][0]/2=w[0][1]/5=c
          9 | a <-> 7¶not_b <-> -2¶alias <-> 7                        | 2=¬not_b/7=a
          9 | seed 7¶goto_symex::\\guard#1 -4¶x#2 TRUE ? 2 2¶y#1 FALSE | 2=x#2[2]/4=¬goto_symex::\\guard#1
          9 | 3  path(1, 2)¶-1 dry¶0  always¶None never               | 1=¬dry/3=path(1, 2)
          9 | 1 : a¶2: b¶3 <=> c¶4 -> d¶5=e¶6 := f¶7 - g¶8 <-> h      | 1=a/2=b/3=c/4=d/5=e/6=f/7=g/8=h
          9 | Encoding variable: on with domain: bool (representing constraint )¶Var represented with SAT variable 2¶Encoding variable: x with domain: int(3,5) (representing constraint )¶Var represented with SAT variable 3 | 2=on/3=x=5
          9 | Encoding variable: x with domain: int(1..4) (representing constraint )¶Order encoding.¶Encoding variable: b with domain: int(0..1)¶Var represented with SAT variable 5 | 5=b
          9 | Encoding variable: b with domain: bool¶Var 'b' direct represents '0' with '-2'¶Var 'b' direct represents '1' with '2'¶Var 'x' order represents '3' with '1'¶Var 'x' order represents '2' with '4'¶Var 'x' direct represents '2' with '5' | 2=b/4=x<=2/5=x=2
          9 | 1 lights                                                | 1=lights
          9 | 2 motor¶5 lights¶8 bits                                 | 2=motor/5=lights
          9 | 7 wifi                                                  | 7=wifi
          9 | 1 -O2¶2 ::global¶3 C++¶4 a = b                          | 1=-O2/2=::global/3=C++/4=a = b
          9 | 1 Air Cooling¶2 Water Cooling                           | 1=Air Cooling/2=Water Cooling
          9 | 1 car¶2 wheels¶3 256¶4 seats in the back                | 1=car/2=wheels/3=256/4=seats in the back
          3 | 1 it is raining¶2 the street is wet                     | 1=it is raining/2=the street is wet
          3 | 3 it is cold¶1 it is raining¶note¶2 it is wet           | 1=it is raining/2=it is wet/3=it is cold
          9 | 5 e¶2 b¶9 Big Screen¶7 g                                | 2=b/5=e/7=g/9=Big Screen
          3 | 3 pigeons in a row¶1 a¶2 b                              | 1=a/2=b
          2 | 2 pigeons and 1 hole¶1 p11¶2 p21                        | 1=p11/2=p21
          9 | 1 a¶2 b¶3 c¶4 -> 1¶5 0¶6 -7 0 was wrong                 | 1=a/2=b/3=c
          9 | var 1 rain¶variable 2: it is wet                        | 1=rain/2=it is wet
          9 | seed = 7¶a = 1¶b: 2¶c 3¶d -> -4¶s[1] is 5               | 1=a/2=b/3=c/4=¬d/5=s[1]
          3 | a=3¶b=1¶c=2                                             | 1=b/2=c/3=a
          4 | x 1 2¶y 3 4                                             | 1=x[0]/2=x[1]/3=y[0]/4=y[1]
          4 | 1 bit¶a = 1¶b = 2¶c = 3                                 | 1=a/2=b/3=c
          9 | not_a <-> -1¶a <-> 1                                    | 1=a
          9 | 4 calls¶2 smokes¶-7 rains                               | 2=smokes/4=calls/7=¬rains
          9 | 1 =SUM(A1)¶2 b                                          | 1==SUM(A1)/2=b
          3 | 1 pigeon 1 in hole 1¶2 pigeon 2 in hole 1               | 1=pigeon 1 in hole 1/2=pigeon 2 in hole 1
          9 | 1 a¶varname 5 extra                                     | 1=a/5=extra
          """)
  void readsTheSchemeThatFits(int variables, String comments, String expected) {
    assertEquals(expected, names(variables, comments));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          2  | 2 pigeons and 1 hole
          12 | 3 holes¶4 pigeons
          12 | 10 layers¶5 nodes, 9 edges
          12 | 3 SAT
          12 | 8 puzzle
          12 | 3 colours¶4 nodes¶5 edges
          4  | 1 pigeon per hole¶2 pigeons¶3 holes
          12 | 8 bits¶5 wheels
          2  | 2 pigeons¶1 hole
          12 | 8 Queens Problem
          12 | 1 solution
          12 | 1 each pigeon has a hole¶2 no hole has two pigeons
          3  | 1 -> 2¶2 -> 3¶3 -> 1
          3  | 1 2 0¶2 3 0¶3 0
          3  | 1 2¶2 3¶3 1
          12 | 1 0 0 1  -->  1 1
          60 | d = 20¶n = 60¶r = 3
          4  | k = 1¶m = 2¶n = 3
          4  | clause 1¶clause 2¶clause 3
          12 | goal: 3¶seed 7¶ind 1 2 3¶red 1 2 0
          3  | rule: 1¶rule: a -> b¶rule 2 <-> 3
          12 | var 1 v_1_1 0.33¶var 2 added at v_1_2 0
          12 | 1 <-> 2
          """)
  void proseAndDataNameNothing(int variables, String comments) {
    assertEquals("", names(variables, comments));
  }

  @Test
  void longLinesOverflowNoStack() {
    String numbers = " 1".repeat(100_000);
    assertEquals(
        "1=x#1[0]", names(1, "x#1" + numbers + "¶1" + numbers + "¶" + "a".repeat(100_000)));
  }
}
