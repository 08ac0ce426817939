package io.skyline.io.read;

import static io.skyline.io.read.Inputs.notices;
import static io.skyline.io.read.Inputs.open;
import static io.skyline.io.read.Inputs.refusal;
import static io.skyline.io.read.Inputs.table;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.skyline.io.ReadOptions;
import io.skyline.io.RowReader;
import io.skyline.io.TableFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class LayoutTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "name,price,km\nA,5,1\nB,4,2",
        "Hotel offers, spring\n\nname,price,km\nA,5,1\n\nB,4,2\n",
        "Hotel offers\nname,price,km\nA,5,1\nB,4,2\n",
        "Hotel offers,,\n,,\nname,price,km\nA,5,1\n,,\nB,4,2\n,,\n",
        "Offers, spring, coast\n\nname,price,km\nA,5,1\nB,4,2\n",
        "Report: offers\nExported,2024-01-31\nRows,2\n\nname,price,km\nA,5,1\nB,4,2\n",
        ",Cost,\nname,price,km\nA,5,1\nB,4,2\n",
        "\"Best\" offers\nname;price;km\nA;5;1\nB;4;2\n",
        "sep=;\r\nname;price;km\r\nA;5;1\r\nB;4;2\r\n",
        "\"sep=:\"\nname:price:km\nA:5:1\nB:4:2\n",
        "# one\n#two\n#three, four, five\nname,price,km\nA,5,1\n# so, far\n#so good\nB,4,2\n",
        "```csv\nname,price,km\nA,5,1\nB,4,2\n```\n",
        "name , price , km\n \"A\" , 5 , 1\n   \nB,4,2\n",
        "name,price,km,\nA,5,1,\nB,4,2,,\n",
        "name,price,km\nA,5,1,\nB,4,2,\n",
        "name  price\tkm\n A   5 1\n B \t 4 2  \n",
        "name|price|km\r\nA|5|1\nB|4|2\r",
      })
  void findsTheTable(String text) {
    assertThat(table(text)).isEqualTo("name=[A, B] price=[5, 4] km=[1, 2]");
  }

  static String[][] layouts() {
    return new String[][] {
      {"1,2\n3,4\n", "1=[1, 3] 2=[2, 4]"},
      {"0,1\n5.5,6.5\n7.5,3.5\n", "1=[0.0, 5.5, 7.5] 2=[1.0, 6.5, 3.5]"},
      {"0,1\n1,0\n", "1=[0, 1] 2=[1, 0]"},
      {"A,1\nB,2\n", "1=[A, B] 2=[1, 2]"},
      {"A,NA\nB,2\n", "1=[A, B] 2=[null, 2]"},
      {"1,\n2,3\n", "1=[1, 2] 2=[null, 3]"},
      {"about 1,0.5\n2,0.25\n", "1=[about 1, 2] 2=[0.5, 0.25]"},
      {"a,b\n", "a=[] b=[]"},
      {"x,y\nn,t\n", "x=[n] y=[t]"},
      {"colour,size\nred,S\n", "colour=[red] size=[S]"},
      {"red,S\nblue,S\nred,M\n", "1=[red, blue, red] 2=[S, S, M]"},
      {"land,2020,2021\nA,5,6\n", "land=[A] 2020=[5] 2021=[6]"},
      {"A,2020,2021\nB,2019,2020\n", "1=[A, B] 2=[2020, 2019] 3=[2021, 2020]"},
      {"id,2024-01-01\nA,5\n", "id=[A] 2024-01-01=[5]"},
      {"\"10\",\"20\"\n1,2\n", "10=[1] 20=[2]"},
      {",a\n0,5\n1,6\n", "=[0, 1] a=[5, 6]"},
      {",0,1\n0,5,6\n1,7,8\n", "=[0, 1] 0=[5, 7] 1=[6, 8]"},
      {"0,1,2\n0.5,0.5,0.25\n", "0=[0.5] 1=[0.5] 2=[0.25]"},
      {"\"\",\"a\"\n\"1\",5\n", "=[1] a=[5]"},
      {"\"a\" \"b\"\n\"Fiat 128\" 5 6\n", "=[Fiat 128] a=[5] b=[6]"},
      {"a\tb\nx\t1\t2\ny\t3\t4\nz\t5\t6\n", "=[x, y, z] a=[1, 3, 5] b=[2, 4, 6]"},
      {"\"n\",\"v\"\n\"a \\\"b\\\", c\",1\n", "n=[a \"b\", c] v=[1]"},
      {"n,v\n5\" nail,1\n\"Best\" inn,2\n", "n=[5\" nail, \"Best\" inn] v=[1, 2]"},
      {"# run 1\n  1.0e+00   3.0e+00\n  2.0e+00   2.0e+00\n", "1=[1.0, 2.0] 2=[3.0, 2.0]"},
      {"# a,b\n1,2\n", "a=[1] b=[2]"},
      {"# f1 f2\n1 2\n#3 4\n", "f1=[1] f2=[2]"},
      {"#,name\n1,A\n", "#=[1] name=[A]"},
      {"n,v\n#1 Inn,5\n# 2 Inn,6\nHut #3,7\n", "n=[#1 Inn, # 2 Inn, Hut #3] v=[5, 6, 7]"},
      {"#f00,1\n#0f0,2\n", "1=[#f00, #0f0] 2=[1, 2]"},
      {"a,b\n#N/A,1\n2,2\n# 3,3\n", "a=[null, 2] b=[1, 2]"},
      {"v\n1\n\"\"\n#N/A\n2\n", "v=[1, null, null, 2]"},
      {"unit price\n1\n2\n", "unit price=[1, 2]"},
      {"room\nRoom 1\nRoom 2\n", "room=[Room 1, Room 2]"},
      {"2024-01-01 10:00\n", "1=[2024-01-01T10:00:00Z]"},
      {"v\n1,5\n2,25\n3\n", "v=[1.5, 2.25, 3.0]"},
      {"80,5;2,5\n20;9\n", "1=[80.5, 20.0] 2=[2.5, 9.0]"},
      {"80,5;2,5\n", "1=[80.5] 2=[2.5]"},
      {"n,tags\nA,x;y;z\nB,x;y;w\n", "n=[A, B] tags=[x;y;z, x;y;w]"},
      {"n,sizes\nA,1;2;3\nB,4;5;6\n", "n=[A, B] sizes=[1;2;3, 4;5;6]"},
      {"Offers, spring\nn;p\nA;1,5\nB;2,5\n", "n=[A, B] p=[1.5, 2.5]"},
      {"a b\n1,5 2,5\n", "a=[1.5] b=[2.5]"},
      {"1,5 2,5\n", "1=[1.5] 2=[2.5]"},
      {"1, 2\n3, 4\n", "1=[1, 3] 2=[2, 4]"},
      {"Room 1\t5\nRoom 2\t6\n", "1=[Room 1, Room 2] 2=[5, 6]"},
      {"a\tb\tc\n1\t\t3\n4\t5\t6\n", "a=[1, 4] b=[null, 5] c=[3, 6]"},
      {"a,b,c\n1,2,3\n4\n5,6\n", "a=[1, 4, 5] b=[2, null, 6] c=[3, null, null]"},
      {"//NFE=100\n//ElapsedTime=0.1\n0.1 0.9\n0.5 0.5\n#\n", "1=[0.1, 0.5] 2=[0.9, 0.5]"},
      {"//Problem = ZDT1, seed 3\n1 2\n//generation 2\n3 4\n", "1=[1, 3] 2=[2, 4]"},
      {"// a,b\n1,2\n//3,4\n", "a=[1] b=[2]"},
      {"// offers, all\nn,v\nA,1\n//closed\nB,2\n", "n=[A, B] v=[1, 2]"},
      {"n,v\n//src:a,1\n//src:b,2\n", "n=[//src:a, //src:b] v=[1, 2]"},
      {"//src:a 1\n//src:b 2\n", "1=[//src:a, //src:b] 2=[1, 2]"},
      {"PAR1,PAR2\n1,2\n", "PAR1=[1] PAR2=[2]"},
    };
  }

  @ParameterizedTest
  @MethodSource
  void layouts(String text, String expected) {
    assertThat(table(text)).isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a,b\n1,2\n3,4,5\n",
        "a,b\n\n1,2,3\n2,5,6\n3,8,9\n",
        "name,price\nHut,1\nInn, the,80\n",
        "a;b\n1;2\n3;4;5;6;7\n",
        "1,2\n3,4\n5,6,7\n"
      })
  void longRowsAreErrors(String text) {
    assertThat(refusal(() -> table(text))).contains("line 3", "fields", "--delimiter");
  }

  @Test
  void anUnclosedQuoteNamesTheLineWhereItOpens() {
    assertThat(refusal(() -> table("n,a\nx,1\n\"y,2\nz,3\n"))).contains("line 3", "quote");
    assertThat(refusal(() -> table("n,a\nx,1\n\"y,2\n\"z\",3\n"))).contains("line 3", "quote");
    assertThat(refusal(() -> table("n,a\n\"x\ny\",\"1\n"))).contains("line 3", "quote");
    assertThat(refusal(() -> table("\"n,a\n1,2\n"))).contains("line 1", "quote");
  }

  @Test
  void aFooterDoesNotBecomeTheTable() {
    try (TableFile file = open("name,price\nA,10\nB,20\nSource: ONS 2024\n")) {
      assertThat(file.columnNames()).containsExactly("name", "price");
    }
  }

  @Test
  void doubtfulDecisionsAreReported() {
    assertThat(notices("0,1,2\n0.5,0.5,0.25\n")).contains("--no-header");
    assertThat(notices("cheap,3\n1,2\n")).contains("--no-header");
    assertThat(notices("0,1,2\n5,6,7\n")).contains("--header");
    assertThat(notices("0,1\n5.5,6.5\n7.5,3.5\n")).contains("'0,1' was read as a row", "--header");
    assertThat(notices("country,2024\nA,1\nB,2\n")).contains("--header");
    assertThat(notices("model,1,5\nA,0.1,0.3\nB,0.2,0.4\n")).contains("--header");
    assertThat(notices("n,v,w\nA,1,200,\nB,950,7\n")).contains("A,1,200", "extra field");
    assertThat(notices("v\n1\n\n2\n")).contains("line 3", "blank");
    assertThat(notices("a b c\n1 2 3\n4 5\n6 7 8\n")).contains("line 3", "short");
    assertThat(notices("n,v\nA,1\nB,2\nTotal,3\n")).contains("line 4", "totals");
    assertThat(notices("Title\n\nn,v\nA,1\n\nB,2\n\n")).isEmpty();
    assertThat(notices("v\n1\n2\n\n")).isEmpty();
  }

  @Test
  void optionsOverrideDetection() {
    assertThat(table(open("1,2\n3,4\n", ReadOptions.builder().header(true).build())))
        .isEqualTo("1=[3] 2=[4]");
    assertThat(table(open("a,b\nc,d\n", ReadOptions.builder().header(false).build())))
        .isEqualTo("1=[a, c] 2=[b, d]");
    assertThat(table(open("a:b,c\n1:2\n", ReadOptions.builder().delimiter(':').build())))
        .isEqualTo("a=[1] b,c=[2]");
  }

  @Test
  void rowsComeBackAsTypedWithOneFieldPerColumn() {
    try (TableFile file = open("\"n\", v,\n\"Inn, the\",080.50,\nHut\n")) {
      RowReader rows = file.rows();
      assertThat(new String(rows.headerSource(), UTF_8)).isEqualTo("\"n\", v");
      assertThat(new String(rows.source(1), UTF_8)).isEqualTo("Hut,");
      assertThat(new String(rows.source(0), UTF_8)).isEqualTo("\"Inn, the\",080.50");
      assertThat(rows.cells(0)).containsExactly("Inn, the", "080.50");
      assertThat(rows.cells(1)).containsExactly("Hut", null);
    }
  }
}
