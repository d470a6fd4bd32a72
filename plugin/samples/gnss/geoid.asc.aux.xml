<PAMDataset>
  <Metadata>
    <MDI key="AREA_OR_POINT">Point</MDI>
  </Metadata>
  <PAMRasterBand band="1">
    <Metadata>
      <MDI key="STATISTICS_MAXIMUM">45.705</MDI>
      <MDI key="STATISTICS_MEAN">45.6075</MDI>
      <MDI key="STATISTICS_MINIMUM">45.51</MDI>
      <MDI key="STATISTICS_STDDEV">0.047169905660286</MDI>
      <MDI key="STATISTICS_VALID_PERCENT">100</MDI>
    </Metadata>
  </PAMRasterBand>
</PAMDataset>
