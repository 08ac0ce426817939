package io.skyline.io.read;

import static io.skyline.io.read.Inputs.DETECT;
import static io.skyline.io.read.Inputs.notices;
import static io.skyline.io.read.Inputs.open;
import static io.skyline.io.read.Inputs.refusal;
import static io.skyline.io.read.Inputs.table;
import static io.skyline.io.read.Inputs.values;
import static org.assertj.core.api.Assertions.assertThat;

import io.skyline.io.InputFormat;
import io.skyline.io.ReadOptions;
import io.skyline.io.TableFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The documents are written with single quotes, for the eye. */
class JsonDocumentTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[{'name':'a','price':2},{'name':'b','price':1}]",
        "\ufeff// offers\n```json\n[\n {'name':'a','price':2}, // dear\n {'name':'b','price':1},\n]\n```\n",
        "{'results':[{'name':'a','price':2},{'name':'b','price':1}]}\n",
        "{\n'version':1,\n'results':[{'name':'a','price':2},{'name':'b','price':1}]}\n",
        "{'context':{'caches':[{'size':1}]},'benchmarks':[{'name':'a','price':2},{'name':'b','price':1}]}",
        "{'name':{'0':'a','1':'b'},'price':{'0':2,'1':1}}",
        "{'name':{'0':'a','1':'b'},'price':{'0':2,'1':1}}\n",
        "{'0':{'name':'a','price':2},'1':{'name':'b','price':1}}",
        "{'columns':['name','price'],'index':[0,1],'data':[['a',2],['b',1]]}",
        "{'data':[['a',2],['b',1]],'columns':[{'type':'x','name':'name'},{'name':'price'}]}",
        "{'schema':{'fields':[{'name':'name'}]},'data':[{'name':'a','price':2},{'name':'b','price':1}]}",
        "[['name','price'],['a',2],['b',1]]",
        "{\n'name':['a','b'],\n'price':[2,1]}",
        "{\n'name':'a','price':2\n}\n{\n'name':'b','price':1\n}\n",
      })
  void findsTheRows(String document) {
    TableFile file = open(json(document));
    assertThat(file.format()).isEqualTo(InputFormat.JSON);
    assertThat(table(file)).isEqualTo("name=[a, b] price=[2, 1]");
    assertThat(notices(json(document))).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{'name':{'x':'a','y':'b'},'price':{'x':2,'y':1}}",
        "{'x':{'name':'a','price':2},'y':{'name':'b','price':1}}",
        "{'columns':['name','price'],'index':['x','y'],'data':[['a',2],['b',1]]}",
      })
  void labelsBecomeAColumn(String document) {
    assertThat(table(json(document))).isEqualTo("index=[x, y] name=[a, b] price=[2, 1]");
  }

  @Test
  void arraysWithoutNamesGoByPosition() {
    assertThat(table(json("[['a',2],['b',1]]"))).isEqualTo("1=[a, b] 2=[2, 1]");
    assertThat(Printed.asInput(open(json("[['a',2],['b',1]]")))).isEqualTo("a,2\nb,1\n");
    assertThat(table(json("{'columns':[['t','min'],['t','max']],'data':[[1,2]]}")))
        .isEqualTo("t_min=[1] t_max=[2]");
  }

  @Test
  void jmhResultsHaveNestedNamesAndPrintAsTyped() {
    String results =
        json(
            """
            [ { 'params' : { 'size' : '10' },
                'primaryMetric' : { 'score' : 1.50E3, 'scoreError' : 'NaN', 'rawData' : [ [ 1 ] ] } },
              { 'params' : { 'size' : '200' }, 'primaryMetric' : { 'score' : NaN, 'scoreError' : 0.5 } } ]
            """);
    assertThat(table(results))
        .isEqualTo(
            "params.size=[10, 200] primaryMetric.score=[1500.0, null]"
                + " primaryMetric.scoreError=[null, 0.5] primaryMetric.rawData=[[[1]], null]");
    assertThat(Printed.asInput(open(results)))
        .startsWith(json("{'params':{'size':'10'},'primaryMetric':{'score':1.50E3,"))
        .hasLineCount(2);
  }

  @Test
  void severalCandidatesNeedAPath() {
    String document = json("{'a':[{'v':1}],\n'b':{'c.d':[{'v':2,'e':[{'v':3}]}]}}");
    assertThat(refusal(() -> table(document))).contains("--json-path", "'a' or 'b.c.d'");
    assertThat(at("a", document)).isEqualTo("v=[1]");
    assertThat(at("b.c.d.0.e", document)).isEqualTo("v=[3]");
    assertThat(at(".b.c.d[0].e[]", document)).isEqualTo("v=[3]");
    assertThat(refusal(() -> at("z", document))).contains("'z'", "'a' or 'b.c.d'");
    assertThat(at("data", json("{'columns':['v'],'data':[[1]]}"))).isEqualTo("v=[1]");
    assertThat(refusal(() -> at("a", "a,b\n1,2\n"))).contains("--json-path");
    assertThat(refusal(() -> at("a", json("{'a':[{}]}\n{'a':[{}]}\n")))).contains("--json-path");
  }

  @Test
  void anOrientationThatNothingShowsIsReportedAndCanBeTurned() {
    String frame = json("{'a':{'x':1,'y':2},'b':{'x':3,'y':4}}");
    assertThat(table(frame)).isEqualTo("index=[x, y] a=[1, 2] b=[3, 4]");
    assertThat(notices(frame)).contains("as columns", "--json-path '*'");
    assertThat(at("*", frame)).isEqualTo("index=[a, b] x=[1, 3] y=[2, 4]");
    String byHand = json("{\n'a': {'x': 1, 'y': 2},\n'b': {'x': 3, 'y': 4}}");
    assertThat(table(byHand)).isEqualTo("index=[a, b] x=[1, 3] y=[2, 4]");
    assertThat(notices(byHand)).contains("as rows", "--json-path '*.*'");
    assertThat(at("*.*", byHand)).isEqualTo("index=[x, y] a=[1, 2] b=[3, 4]");
  }

  @Test
  void numberedKeysMayBeColumns() {
    String typed = json("{'0':{'x':1.0,'y':2.0,'z':5.0},'1':{'x':9,'y':3,'z':5}}");
    assertThat(table(typed)).isEqualTo("index=[x, y, z] 0=[1.0, 2.0, 5.0] 1=[9, 3, 5]");
    String open = json("{'0':{'x':1,'y':2},'1':{'x':9,'y':3}}");
    assertThat(table(open)).isEqualTo("x=[1, 9] y=[2, 3]");
    assertThat(notices(open)).contains("as rows", "--json-path '*.*'");
    assertThat(notices(json("{'0':{'x':1.5,'y':2},'1':{'x':9.5,'y':3}}"))).isEmpty();
  }

  @Test
  void oneLineOfJsonLinesStaysOneRow() throws IOException {
    assertThat(table(json("{'a':1,'m':{'b':2},'t':[1, 2]}"))).isEqualTo("a=[1] m.b=[2] t=[[1, 2]]");
    assertThat(table(json("{'a':{'x':1},'b':{'x':2}}\n"))).isEqualTo("a.x=[1] b.x=[2]");
    assertThat(table(json("{'a': {'x': 1}, 'b': {'x': 2}}"))).isEqualTo("a.x=[1] b.x=[2]");
    String run = json("{'steps':[{'n':1},{'n':2}],'loss':3}");
    assertThat(values(run + "\n")).isEqualTo("LONG[3]");
    assertThat(notices(run + "\n")).contains("one row", "--json-path 'steps'");
    assertThat(table(TableFile.open(Files.writeString(folder.resolve("a.jsonl"), run), DETECT)))
        .endsWith("loss=[3]");
    assertThat(table(named(run + "\n"))).endsWith("loss=[3]");
    assertThat(notices(run)).contains("one row", "--json-path 'steps'");
    assertThat(at("steps", run)).isEqualTo("n=[1, 2]");
    assertThat(table(json("{'m':{'loss':3},'steps':[{'n':1}]}"))).startsWith("m.loss=[3]");
  }

  @Test
  void aUsualWrapperHoldsTheRows() throws IOException {
    String wrapped = json("{'version':3,'results':[{'n':1},{'n':2}]}");
    assertThat(table(named(wrapped + "\n"))).isEqualTo("n=[1, 2]");
    assertThat(notices(wrapped)).contains("--json-path '.'");
    assertThat(at(".", wrapped)).startsWith("version=[3]");
  }

  @Test
  void nestedObjectsAreATableOnlyAsPandasWritesThem() throws IOException {
    String run = json("{'train':{'loss':1,'t':5},'test':{'loss':2,'t':1}}");
    String oneRow = "train.loss=[1] train.t=[5] test.loss=[2] test.t=[1]";
    assertThat(table(named(run + "\n"))).isEqualTo(oneRow);
    assertThat(notices(run + "\n")).contains("--json-path '*' or '*.*'");
    assertThat(notices(run)).contains("as columns", "--json-path '.'");
    assertThat(notices(run.replace("1", "1.5"))).contains("--json-path '.'");
    assertThat(at(".", run)).isEqualTo(oneRow);
  }

  @Test
  void eachOfSeveralFilesOfOneLineIsOneRow() throws IOException {
    for (int run = 0; run < 2; run++) {
      String line = json("{'loss':" + run + ",'results':[{'loss':8},{'loss':9}]}");
      Files.writeString(folder.resolve(run + ".json"), line);
    }
    try (TableFile file = TableFile.open(folder, DETECT)) {
      assertThat(String.join("", file.notices())).contains("--json-path 'results'");
      assertThat(table(file)).startsWith("loss=[0, 1]");
    }
    assertThat(table(TableFile.open(folder, ReadOptions.builder().jsonPath("results").build())))
        .isEqualTo("loss=[8, 9, 8, 9]");
  }

  @Test
  void errorsNameAPlaceInTheDocument() {
    assertThat(refusal(() -> values(json("{'r':[\n{'v':1},\n\n{'v':'x'}]}"))))
        .startsWith("in, line 4, item r[1], column 'v'");
    assertThat(refusal(() -> values(json("{'v':{'0':1,'1':'x'}}")))).startsWith("in, key '1', ");
    assertThat(refusal(() -> table(json("[{'v':1},\n{'v':1,'v':2}]")))).contains("line 2", "twice");
    assertThat(refusal(() -> table(json("[{'v':1},\n{'v' 1}]")))).contains("line 2", "byte 16");
    assertThat(refusal(() -> table(json("[{'v':1},\n{'v':1")))).contains("cut short");
    assertThat(refusal(() -> table("[[1]]\n[[2]]"))).contains("line 2", "jq -s");
    assertThat(refusal(() -> table("[".repeat(100_000)))).contains("100 levels");
    assertThat(refusal(() -> table(json("{'columns':['a'],'data':[[1],[2,3]]}"))))
        .contains("data[1]", "more cells");
  }

  @Test
  void aLineMayBeLongerThanTheLimitOfARow() {
    String row = json("{'pad':'" + "x".repeat(1000) + "','v':1},");
    try (TableFile file = open(json("{'n':1,'r':[") + row.repeat(9000) + json("{'v':2}]}\n"))) {
      assertThat(Inputs.loadLast(file).column("v").cell(9000)).isEqualTo(2);
      assertThat(file.describeRow(9000)).isEqualTo("in, line 1, item r[9000]");
    }
  }

  @Test
  void documentsJoinAsOneTable() throws IOException {
    for (int file = 0; file < 6; file++) {
      Files.writeString(
          folder.resolve(file + ".json"), file < 5 ? json("[{'v':" + file + "}]") : "[]");
    }
    assertThat(table(TableFile.open(folder, DETECT))).isEqualTo("v=[0, 1, 2, 3, 4]");
    assertThat(Printed.asInput(TableFile.open(folder, ReadOptions.builder().addSource().build())))
        .startsWith(json("{'v':0,'source':"))
        .hasLineCount(5);
  }

  private TableFile named(String document) throws IOException {
    return TableFile.open(Files.writeString(folder.resolve("a.json"), document), DETECT);
  }

  private static String at(String path, String document) {
    return table(open(document, ReadOptions.builder().jsonPath(path).build()));
  }

  private static String json(String withSingleQuotes) {
    return withSingleQuotes.replace('\'', '"');
  }
}
