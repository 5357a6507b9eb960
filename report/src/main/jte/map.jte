@param java.util.List<String> notes
<section class="panel" id="map-panel">
  <div class="panel-head">
    <h2>Map</h2>
    <div class="zoom">
      <button type="button" id="zoom-in" aria-label="Zoom in">+</button>
      <button type="button" id="zoom-out" aria-label="Zoom out">−</button>
      <button type="button" id="zoom-reset">Show all</button>
    </div>
  </div>
  <noscript><p>The map needs JavaScript.</p></noscript>
  <div class="map-frame">
    <canvas id="ground"></canvas>
    <div id="map" role="img" aria-label="A map of the clients and the sites"></div>
  </div>
  <ul id="legend" aria-label="Legend"></ul>
  <div id="scale" hidden></div>
  <p class="note">Clients are sized by weight. Scroll or pinch to zoom, and drag to move. <span id="projection"></span> <span id="outliers"></span></p>
  @for(String note : notes)
    <p class="note remark-on-map">${note}</p>
  @endfor
</section>
