@import org.invloc.internal.report.html.PageAssets
@param PageAssets assets
@param String title
@param String fragment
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
<main>
$unsafe{fragment}
</main>
<footer>
  <details>
    <summary>Drawn with Apache ECharts${assets.land().isEmpty() ? "" : " and its map of the world"}, under the Apache License 2.0</summary>
    <pre>${assets.licences()}</pre>
  </details>
</footer>
<script>$unsafe{assets.library()}</script>
@if(!assets.land().isEmpty())
  <script>$unsafe{assets.land()}</script>
@endif
<script type="module">$unsafe{assets.script()}</script>
</body>
</html>
