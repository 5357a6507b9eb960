@import org.invloc.internal.report.html.PageAssets
@import org.invloc.internal.report.content.Page
@import org.invloc.internal.report.content.PageTable
@param Page page
@param PageAssets assets
<!DOCTYPE html>
<html lang="en">
<head>
  <meta charset="utf-8">
  <meta http-equiv="Content-Security-Policy" content="${assets.policy()}">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <link rel="icon" href="data:,">
  <title>${page.frame().title().isEmpty() ? "" : page.frame().title() + " · "}Invloc report</title>
  <style>$unsafe{assets.style()}</style>
</head>
<body>
<header>
  <h1>${page.headline().sentence()}</h1>
  <p class="source">
    <span class="status ${page.headline().status().id()}">${page.headline().status().id()}</span>
    <bdi id="title">${page.frame().title()}</bdi>
  </p>
  @if(!page.headline().explanation().isEmpty())
    <p id="explanation">${page.headline().explanation()}</p>
  @endif
</header>
<main>
  <dl id="facts">
    @for(Page.Figure figure : page.figures())
      <div>
        <dt>${figure.label()}</dt>
        <dd class="figure">${figure.value()}</dd>
        <dd class="remark">${figure.remark()}</dd>
      </div>
    @endfor
  </dl>
  @if(!page.frame().warnings().isEmpty())
    <section id="warnings">
      <h2>${page.frame().warnings().size() == 1 ? "Warning" : "Warnings"}</h2>
      <ul>
        @for(String warning : page.frame().warnings())
          <li>${warning}</li>
        @endfor
      </ul>
    </section>
  @endif
  !{boolean hasCurve = page.drawing().has("steps");}
  !{boolean hasMap = page.drawing().has("clients");}
  !{int beside = hasCurve || hasMap ? Math.min(1, page.tables().size()) : 0;}
  @if(hasCurve || hasMap)
    <div class="panels">
      @if(hasCurve)
        @template.curve()
      @else
        @template.map(notes = page.drawing().notes())
      @endif
      @if(beside > 0)
        @template.table(table = page.tables().get(0))
      @endif
    </div>
  @endif
  @if(page.tables().size() > beside)
    <div class="tables">
      @for(PageTable table : page.tables().subList(beside, page.tables().size()))
        @template.table(table = table)
      @endfor
    </div>
  @endif
  @if(hasCurve && hasMap)
    @template.map(notes = page.drawing().notes())
  @endif
  @if(page.drawing().has("rounds"))
    @template.rounds(rivalsMove = page.drawing().has("rivalsMove"))
  @endif
</main>
<footer>
  <p id="settings">Computed by Invloc: ${page.frame().settings()}</p>
  <details>
    <summary>Drawn with Apache ECharts${assets.land().isEmpty() ? "" : " and its map of the world"}, under the Apache License 2.0</summary>
    <pre>${assets.licences()}</pre>
  </details>
</footer>
<script type="application/json" id="drawing">$unsafe{page.drawing().json()}</script>
<script>$unsafe{assets.library()}</script>
@if(!assets.land().isEmpty())
  <script>$unsafe{assets.land()}</script>
@endif
<script type="module">$unsafe{assets.script()}</script>
</body>
</html>
