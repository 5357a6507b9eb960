<section class="panel map-panel">
  <div class="panel-head"><h2>Map</h2></div>
  <noscript><p>The map needs JavaScript.</p></noscript>
  <div class="map-holder"></div>
</section>
