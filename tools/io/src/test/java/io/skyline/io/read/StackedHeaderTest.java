package io.skyline.io.read;

import static io.skyline.io.read.Inputs.notices;
import static io.skyline.io.read.Inputs.open;
import static io.skyline.io.read.Inputs.table;
import static org.assertj.core.api.Assertions.assertThat;

import io.skyline.io.ReadOptions;
import io.skyline.io.TableFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class StackedHeaderTest {
  static String[][] joined() {
    return new String[][] {
      {
        "number,values,values,state\n,0,1,\n0,0.5,3.0,OK\n1,0.4,4.0,OK\n",
        "number=[0, 1] values_0=[0.5, 0.4] values_1=[3.0, 4.0] state=[OK, OK]"
      },
      {",n,v,v,p\n,,0,1,x\n0,0,5,6,7\n", "=[0] n=[0] v_0=[5] v_1=[6] p_x=[7]"},
      {"n,v,p\n,,x\n0,5,6\n1,7,8\n", "n=[0, 1] v=[5, 7] p_x=[6, 8]"},
      {"v,v,state\n0,1,\n0.5,3.5,OK\n", "v_0=[0.5] v_1=[3.5] state=[OK]"},
      {",t,t\n,mean,std\nmodel,,\na,1,2\n", "model=[a] t_mean=[1] t_std=[2]"},
      {",t,m\n,mean,mean\nmodel,,\na,1,2\n", "model=[a] t_mean=[1] m_mean=[2]"},
      {",,t,t\n,,min,max\nk,j,,\na,b,1,2\n", "k=[a] j=[b] t_min=[1] t_max=[2]"},
      {",v,v\nyear,2020,2021\ncity,,\na,1,2\n", "city=[a] v_2020=[1] v_2021=[2]"},
      {"k,x,y\ny,2020,2021\nm,,\na,1,2\n", "m=[a] x_2020=[1] y_2021=[2]"},
      {",t,t\nk,x,y\nn,1,2\nm,,\na,1,2\n", "m=[a] t_x_1=[1] t_y_2=[2]"},
      {",v,v\n,0.1,0.9\nm,,\na,1.5,2.5\n", "m=[a] v_0.1=[1.5] v_0.9=[2.5]"},
      {"t,t\n2020,2021\n1,2\n", "t_2020=[1] t_2021=[2]"},
      {",v,v\n,0.1,0.9\na,1,2\n", "=[a] v_0.1=[1] v_0.9=[2]"},
      {
        ",a,a,a\n,x,x,y\n,1,2,1\n0,5,6,7\n1,5,6,7\n",
        "=[0, 1] a_x_1=[5, 5] a_x_2=[6, 6] a_y_1=[7, 7]"
      },
      {"name,t,t\n,min,max\na,,\nb,1,2\n", "name=[a, b] t_min=[null, 1] t_max=[null, 2]"},
      {"name;price;weight\n;EUR;kg\na;1;2\n", "name=[a] price=[1] weight=[2]"},
      {"time speed\n(s) (m/s)\n1 2\n3 4\n", "time=[1, 3] speed=[2, 4]"},
    };
  }

  @ParameterizedTest
  @MethodSource
  void joined(String text, String expected) {
    assertThat(table(text)).isEqualTo(expected);
    try (TableFile file = open(text)) {
      assertThat(file.notices()).singleElement().asString().contains("line 2", "--header");
    }
    assertThat(table(Printed.asInput(open(text)))).isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "name,a,b\n,1,2\nx,3,4\n",
        "name,a,b\nx,,\ny,3,4\n",
        "x,y\n,5\n0,3\n",
        "a,a,b\n1,2,\n3,4,5\n",
        ",a,b\nx,,\ny,3,4\n",
        "name,a,b\nx,OOM,failed\ny,3,4\n",
        "a,b\nOOM,OOM\n3,4\n",
        "name,size\nx,M\ny,38\n",
        "name,v,v\nx,1.5,2.5\ny,3,4\n",
        "name,note,v\n,new,NA\ny,old,4\n",
      })
  void firstRowsStayRows(String text) {
    try (TableFile file = open(text)) {
      assertThat(file.loadAll().rowCount()).isEqualTo(2);
      assertThat(String.join("", file.notices())).doesNotContain("header");
    }
  }

  @Test
  void decimalsAboveDecimalsAreARow() {
    String text = "name,x,x\n,0.31,0.72\nb,0.5,0.9\nc,0.6,0.1\n";
    assertThat(table(text)).contains("[0.31, 0.5, 0.6]", "[0.72, 0.9, 0.1]");
    assertThat(notices(text)).contains("line 2", "read as a row");
  }

  @Test
  void aDoubtfulLineIsARowWithANotice() {
    assertThat(notices(",a,b\n,1,2\nx,3,4\n")).contains("line 2", "read as a row");
    try (TableFile file =
        open("n,v,v\n,0,1\n0,5,6\n", ReadOptions.builder().header(true).build())) {
      assertThat(file.loadAll().rowCount()).isEqualTo(2);
      assertThat(file.notices()).singleElement().asString().contains("line 2", "drop --header");
    }
  }
}
