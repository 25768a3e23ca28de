<?xml version="1.0" encoding="UTF-8"?>
<!-- What follows a leak from a tank. The valve and the deluge share one supply. Times are in hours. -->
<opsa-mef name="Tank fire">
  <define-initiating-event name="leak" event-tree="response"/>
  <define-event-tree name="response">
    <define-functional-event name="isolation"/>
    <define-functional-event name="ignition"/>
    <define-functional-event name="deluge"/>
    <define-sequence name="contained"/>
    <define-sequence name="spill"/>
    <define-sequence name="small-fire"/>
    <define-sequence name="tank-lost"/>
    <initial-state>
      <fork functional-event="isolation">
        <path state="works">
          <collect-formula><not><gate name="no-isolation"/></not></collect-formula>
          <sequence name="contained"/>
        </path>
        <path state="fails">
          <collect-formula><gate name="no-isolation"/></collect-formula>
          <fork functional-event="ignition">
            <path state="no">
              <collect-expression><float value="0.9"/></collect-expression>
              <sequence name="spill"/>
            </path>
            <path state="yes">
              <collect-expression><float value="0.1"/></collect-expression>
              <fork functional-event="deluge">
                <path state="works">
                  <collect-formula><not><gate name="no-deluge"/></not></collect-formula>
                  <sequence name="small-fire"/>
                </path>
                <path state="fails">
                  <collect-formula><gate name="no-deluge"/></collect-formula>
                  <sequence name="tank-lost"/>
                </path>
              </fork>
            </path>
          </fork>
        </path>
      </fork>
    </initial-state>
  </define-event-tree>
  <define-fault-tree name="systems">
    <define-gate name="no-isolation">
      <or><basic-event name="valve"/><basic-event name="supply"/></or>
    </define-gate>
    <define-gate name="no-deluge">
      <or><basic-event name="pump"/><basic-event name="supply"/></or>
    </define-gate>
  </define-fault-tree>
  <model-data>
    <define-basic-event name="valve"><float value="0.02"/></define-basic-event>
    <define-basic-event name="supply"><float value="0.001"/></define-basic-event>
    <define-basic-event name="pump">
      <exponential><float value="5e-5"/><system-mission-time/></exponential>
    </define-basic-event>
  </model-data>
</opsa-mef>
