<?xml version="1.0" encoding="UTF-8"?>
<!-- Two cooling trains with a common cause, a diesel and a tested valve. Times are in hours. -->
<opsa-mef name="Cooling">
  <define-fault-tree name="cooling">
    <define-gate name="no-cooling">
      <or>
        <gate name="no-power"/>
        <and>
          <gate name="train-a-lost"/>
          <gate name="train-b-lost"/>
        </and>
      </or>
    </define-gate>
    <define-gate name="no-power">
      <and>
        <basic-event name="grid"/>
        <basic-event name="diesel"/>
      </and>
    </define-gate>
    <define-gate name="train-a-lost">
      <or>
        <basic-event name="pump-a"/>
        <basic-event name="valve-a"/>
      </or>
    </define-gate>
    <define-gate name="train-b-lost">
      <or>
        <basic-event name="pump-b"/>
        <basic-event name="valve-b"/>
        <house-event name="train-b-in-maintenance"/>
      </or>
    </define-gate>
    <define-CCF-group name="pumps" model="beta-factor">
      <members>
        <basic-event name="pump-a"/>
        <basic-event name="pump-b"/>
      </members>
      <distribution>
        <exponential><parameter name="pump-rate"/><system-mission-time/></exponential>
      </distribution>
      <factor level="2"><float value="0.05"/></factor>
    </define-CCF-group>
  </define-fault-tree>
  <model-data>
    <define-parameter name="pump-rate" unit="hours-1">
      <lognormal-deviate><float value="3e-5"/><float value="3"/><float value="0.95"/></lognormal-deviate>
    </define-parameter>
    <define-house-event name="train-b-in-maintenance"><constant value="false"/></define-house-event>
    <define-basic-event name="grid"><float value="2e-3"/></define-basic-event>
    <define-basic-event name="diesel">
      <GLM><float value="0.02"/><float value="1e-4"/><float value="0.05"/><system-mission-time/></GLM>
    </define-basic-event>
    <define-basic-event name="valve-a">
      <periodic-test><float value="2e-5"/><float value="720"/><float value="360"/><system-mission-time/></periodic-test>
    </define-basic-event>
    <define-basic-event name="valve-b">
      <Weibull><float value="40000"/><float value="1.4"/><float value="0"/><system-mission-time/></Weibull>
    </define-basic-event>
  </model-data>
</opsa-mef>
