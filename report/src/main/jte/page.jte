@import java.util.List
@import org.invloc.internal.document.content.*
@import org.invloc.internal.report.html.DrawingJson
@import org.invloc.internal.report.html.PageAssets
@param Document document
@param String title
@param List<String> warnings
!{Headline headline = document.headline();}
!{Drawing drawing = document.drawing();}
!{List<Table> tables = document.tables(Room.FULL);}
!{PageAssets assets = PageAssets.load(drawing.isGeographic());}
<!DOCTYPE html>
<html lang="en">
<head>
  <meta charset="utf-8">
  <meta http-equiv="Content-Security-Policy" content="${assets.policy()}">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <link rel="icon" href="data:,">
  <title>${title.isEmpty() ? "" : title + " · "}Invloc report</title>
  <style>$unsafe{assets.style()}</style>
</head>
<body>
<header>
  <h1>${headline.sentence()}</h1>
  <p class="source">
    <span class="status ${headline.status().id()}">${headline.badge()}</span>
    <bdi id="title">${title}</bdi>
  </p>
  @for(String remark : document.remarks())
    <p class="explanation">${remark}</p>
  @endfor
</header>
<main>
  <dl id="facts">
    @for(Figure figure : document.figures())
      <div>
        <dt>${figure.label()}</dt>
        <dd class="figure">${figure.value()}</dd>
        <dd class="remark">${figure.remark()}</dd>
      </div>
    @endfor
  </dl>
  @if(!warnings.isEmpty())
    <section id="warnings">
      <h2>${warnings.size() == 1 ? "Warning" : "Warnings"}</h2>
      <ul>
        @for(String warning : warnings)
          <li>${warning}</li>
        @endfor
      </ul>
    </section>
  @endif
  !{boolean hasCurve = drawing.curve().isPresent();}
  !{boolean hasMap = drawing.has("clients");}
  !{int beside = hasCurve || hasMap ? Math.min(1, tables.size()) : 0;}
  @if(hasCurve || hasMap)
    <div class="panels">
      @if(hasCurve)
        @template.curve(curve = drawing.curve().orElseThrow())
      @else
        @template.map(notes = drawing.notes())
      @endif
      @if(beside > 0)
        @template.table(table = tables.get(0))
      @endif
    </div>
  @endif
  @if(tables.size() > beside)
    <div class="tables">
      @for(Table table : tables.subList(beside, tables.size()))
        @template.table(table = table)
      @endfor
    </div>
  @endif
  @if(hasCurve && hasMap)
    @template.map(notes = drawing.notes())
  @endif
  @if(drawing.has("rounds"))
    @template.rounds(rivalsMove = drawing.has("rivalsMove"))
  @endif
</main>
<footer>
  <p id="settings">Computed by Invloc: ${document.settings()}</p>
  <details>
    <summary>Drawn with Apache ECharts${assets.land().isEmpty() ? "" : " and its map of the world"}, under the Apache License 2.0</summary>
    <pre>${assets.licences()}</pre>
  </details>
</footer>
<script type="application/json" id="drawing">$unsafe{DrawingJson.of(drawing)}</script>
<script>$unsafe{assets.library()}</script>
@if(!assets.land().isEmpty())
  <script>$unsafe{assets.land()}</script>
@endif
<script type="module">$unsafe{assets.script()}</script>
</body>
</html>
