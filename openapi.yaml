openapi: 3.1.0
info:
  title: Weisbach
  version: 0.1.0
  description: 'Darcy-Weisbach friction factors, head loss, pipe sizing, laterals, blocks and networks.
    A dimensional input carries its unit, as "50 mm" or {"value": 50, "unit": "mm"}. Outputs are SI, with
    the unit in the field''s name. Read the `warnings` of every answer. Answers may gain fields. In a
    request''s body, `x-default` is what the service takes for a field left out.'
security:
- {}
- key: []
paths:
  /v1/friction-factor:
    get:
      operationId: get_friction_factor
      summary: The friction factor at one point
      tags:
      - friction
      parameters:
      - name: method
        in: query
        description: 'The friction method: `auto`, or a correlation''s id such as `colebrook`. A named
          correlation runs without the guard. The default is `auto`, but laterals, blocks and networks
          use `continuous`, which loses up to 3 % more in smooth pipe.'
        required: false
        schema:
          maxLength: 64
          minLength: 1
          type: string
          default: auto
      - name: basis
        in: query
        description: 'The scorecard that ranks correlations: `published`, `regime` or `colebrook`. The
          default is "published".'
        required: false
        schema:
          $ref: '#/components/schemas/Basis'
          default: published
      - name: candidates
        in: query
        description: A list of 1 to 200 correlation ids that `auto` may choose from.
        required: false
        schema:
          items:
            maxLength: 64
            minLength: 1
            type: string
          maxItems: 200
          minItems: 1
          type: array
      - name: max_shortfall_percent
        in: query
        description: The percentage by which `auto` may fall below the baseline, from 0 to 100. Null turns
          the guard off, both below and above the baseline. The default is 3.0.
        required: false
        schema:
          anyOf:
          - maximum: 100
            minimum: 0
            type: number
          - type: string
            enum:
            - 'null'
            - none
            - 'off'
          default: 3.0
      - name: reynolds
        in: query
        description: The Reynolds number, above 0 and at most 1e12, such as 100000.
        required: true
        schema:
          exclusiveMinimum: 0
          maximum: 1000000000000.0
          type: number
        example: 149400
      - name: relative_roughness
        in: query
        description: The roughness divided by the bore, from 0 to 0.5, such as 0.0001.
        required: true
        schema:
          maximum: 0.5
          minimum: 0
          type: number
        example: 0.00046
      - name: uncertainty
        in: query
        description: 'A request for a 95 % interval of f. Give true, or an object such as {"scatter_percent":
          4}.'
        required: false
        schema:
          anyOf:
          - type: boolean
          - $ref: '#/components/schemas/ScatterRequest'
      - name: units
        in: query
        description: The units that the warnings' messages are worded in. All else stays SI.
        required: false
        schema:
          type: string
          enum:
          - metric
          - us
      - name: Accept-Language
        in: header
        description: 'The language of the warnings'' messages: `en`, `pt` or `es`.'
        required: false
        schema:
          type: string
      responses:
        '200':
          description: The friction factor at one point
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/FrictionResult'
        '401':
          $ref: '#/components/responses/Error401'
        '414':
          $ref: '#/components/responses/Error414'
        '422':
          $ref: '#/components/responses/Error422'
        '503':
          $ref: '#/components/responses/Error503'
    post:
      operationId: friction_factor
      summary: The friction factor at one point
      tags:
      - friction
      parameters:
      - name: units
        in: query
        description: The units that the warnings' messages are worded in. All else stays SI.
        required: false
        schema:
          type: string
          enum:
          - metric
          - us
      - name: Accept-Language
        in: header
        description: 'The language of the warnings'' messages: `en`, `pt` or `es`.'
        required: false
        schema:
          type: string
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PointRequest'
            example:
              reynolds: 149400
              relative_roughness: 0.00046
      responses:
        '200':
          description: The friction factor at one point
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/FrictionResult'
        '400':
          $ref: '#/components/responses/Error400'
        '401':
          $ref: '#/components/responses/Error401'
        '408':
          $ref: '#/components/responses/Error408'
        '413':
          $ref: '#/components/responses/Error413'
        '415':
          $ref: '#/components/responses/Error415'
        '422':
          $ref: '#/components/responses/Error422'
        '429':
          $ref: '#/components/responses/Error429'
        '500':
          $ref: '#/components/responses/Error500'
        '503':
          $ref: '#/components/responses/Error503'
  /v1/compare:
    get:
      operationId: get_compare
      summary: Every correlation at one point
      tags:
      - friction
      parameters:
      - name: method
        in: query
        description: 'The friction method: `auto`, or a correlation''s id such as `colebrook`. A named
          correlation runs without the guard. The default is `auto`, but laterals, blocks and networks
          use `continuous`, which loses up to 3 % more in smooth pipe.'
        required: false
        schema:
          maxLength: 64
          minLength: 1
          type: string
          default: auto
      - name: basis
        in: query
        description: 'The scorecard that ranks correlations: `published`, `regime` or `colebrook`. The
          default is "published".'
        required: false
        schema:
          $ref: '#/components/schemas/Basis'
          default: published
      - name: candidates
        in: query
        description: A list of 1 to 200 correlation ids that `auto` may choose from.
        required: false
        schema:
          items:
            maxLength: 64
            minLength: 1
            type: string
          maxItems: 200
          minItems: 1
          type: array
      - name: max_shortfall_percent
        in: query
        description: The percentage by which `auto` may fall below the baseline, from 0 to 100. Null turns
          the guard off, both below and above the baseline. The default is 3.0.
        required: false
        schema:
          anyOf:
          - maximum: 100
            minimum: 0
            type: number
          - type: string
            enum:
            - 'null'
            - none
            - 'off'
          default: 3.0
      - name: reynolds
        in: query
        description: The Reynolds number, above 0 and at most 1e12, such as 100000.
        required: true
        schema:
          exclusiveMinimum: 0
          maximum: 1000000000000.0
          type: number
        example: 149400
      - name: relative_roughness
        in: query
        description: The roughness divided by the bore, from 0 to 0.5, such as 0.0001.
        required: true
        schema:
          maximum: 0.5
          minimum: 0
          type: number
        example: 0.00046
      - name: uncertainty
        in: query
        description: 'A request for a 95 % interval of f. Give true, or an object such as {"scatter_percent":
          4}.'
        required: false
        schema:
          anyOf:
          - type: boolean
          - $ref: '#/components/schemas/ScatterRequest'
      - name: units
        in: query
        description: The units that the warnings' messages are worded in. All else stays SI.
        required: false
        schema:
          type: string
          enum:
          - metric
          - us
      - name: Accept-Language
        in: header
        description: 'The language of the warnings'' messages: `en`, `pt` or `es`.'
        required: false
        schema:
          type: string
      responses:
        '200':
          description: Every correlation at one point
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Comparison'
        '401':
          $ref: '#/components/responses/Error401'
        '414':
          $ref: '#/components/responses/Error414'
        '422':
          $ref: '#/components/responses/Error422'
        '503':
          $ref: '#/components/responses/Error503'
    post:
      operationId: compare
      summary: Every correlation at one point
      tags:
      - friction
      parameters:
      - name: units
        in: query
        description: The units that the warnings' messages are worded in. All else stays SI.
        required: false
        schema:
          type: string
          enum:
          - metric
          - us
      - name: Accept-Language
        in: header
        description: 'The language of the warnings'' messages: `en`, `pt` or `es`.'
        required: false
        schema:
          type: string
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PointRequest'
            example:
              reynolds: 149400
              relative_roughness: 0.00046
      responses:
        '200':
          description: Every correlation at one point
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Comparison'
        '400':
          $ref: '#/components/responses/Error400'
        '401':
          $ref: '#/components/responses/Error401'
        '408':
          $ref: '#/components/responses/Error408'
        '413':
          $ref: '#/components/responses/Error413'
        '415':
          $ref: '#/components/responses/Error415'
        '422':
          $ref: '#/components/responses/Error422'
        '429':
          $ref: '#/components/responses/Error429'
        '500':
          $ref: '#/components/responses/Error500'
        '503':
          $ref: '#/components/responses/Error503'
  /v1/correlations:
    get:
      operationId: list_correlations
      summary: Every correlation's record and scores
      tags:
      - catalogue
      responses:
        '200':
          description: Every correlation's record and scores
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CorrelationList'
        '401':
          $ref: '#/components/responses/Error401'
        '422':
          $ref: '#/components/responses/Error422'
        '503':
          $ref: '#/components/responses/Error503'
  /v1/correlations/{id}:
    get:
      operationId: get_correlation
      summary: One correlation's record and scores
      tags:
      - catalogue
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
          examples:
          - colebrook
      responses:
        '200':
          description: One correlation's record and scores
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CorrelationInfo'
        '401':
          $ref: '#/components/responses/Error401'
        '404':
          $ref: '#/components/responses/Error404'
        '414':
          $ref: '#/components/responses/Error414'
        '422':
          $ref: '#/components/responses/Error422'
        '503':
          $ref: '#/components/responses/Error503'
  /v1/formulas:
    get:
      operationId: list_formulas
      summary: Every head-loss formula's record and scores
      tags:
      - catalogue
      responses:
        '200':
          description: Every head-loss formula's record and scores
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/FormulaList'
        '401':
          $ref: '#/components/responses/Error401'
        '422':
          $ref: '#/components/responses/Error422'
        '503':
          $ref: '#/components/responses/Error503'
  /v1/scorecards/{basis}:
    get:
      operationId: get_scorecard
      summary: Every score on one basis, with the winner in each regime
      tags:
      - catalogue
      parameters:
      - name: basis
        in: path
        required: true
        schema:
          type: string
          enum:
          - published
          - regime
          - colebrook
      responses:
        '200':
          description: Every score on one basis, with the winner in each regime
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Scorecard'
        '401':
          $ref: '#/components/responses/Error401'
        '404':
          $ref: '#/components/responses/Error404'
        '414':
          $ref: '#/components/responses/Error414'
        '422':
          $ref: '#/components/responses/Error422'
        '503':
          $ref: '#/components/responses/Error503'
  /v1/pipe-series:
    get:
      operationId: list_pipe_series
      summary: Every series of standard pipe sizes
      tags:
      - catalogue
      responses:
        '200':
          description: Every series of standard pipe sizes
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SeriesList'
        '401':
          $ref: '#/components/responses/Error401'
        '422':
          $ref: '#/components/responses/Error422'
        '503':
          $ref: '#/components/responses/Error503'
  /v1/pipe-series/{id}:
    get:
      operationId: get_pipe_series
      summary: One series and its sizes
      tags:
      - catalogue
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
          examples:
          - pvc_sch_40
      responses:
        '200':
          description: One series and its sizes
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Series'
        '401':
          $ref: '#/components/responses/Error401'
        '404':
          $ref: '#/components/responses/Error404'
        '414':
          $ref: '#/components/responses/Error414'
        '422':
          $ref: '#/components/responses/Error422'
        '503':
          $ref: '#/components/responses/Error503'
  /v1/warnings:
    get:
      operationId: list_warnings
      summary: Every warning code, with its severity and its meaning
      tags:
      - catalogue
      parameters:
      - name: units
        in: query
        description: The units that the warnings' messages are worded in. All else stays SI.
        required: false
        schema:
          type: string
          enum:
          - metric
          - us
      - name: Accept-Language
        in: header
        description: 'The language of the warnings'' messages: `en`, `pt` or `es`.'
        required: false
        schema:
          type: string
      responses:
        '200':
          description: Every warning code, with its severity and its meaning
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/WarningList'
        '401':
          $ref: '#/components/responses/Error401'
        '422':
          $ref: '#/components/responses/Error422'
        '503':
          $ref: '#/components/responses/Error503'
  /v1/plugins:
    get:
      operationId: list_plugins
      summary: The plugins, and what went wrong with any
      tags:
      - catalogue
      responses:
        '200':
          description: The plugins, and what went wrong with any
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PluginList'
        '401':
          $ref: '#/components/responses/Error401'
        '422':
          $ref: '#/components/responses/Error422'
        '503':
          $ref: '#/components/responses/Error503'
  /v1/pipe/head-loss:
    post:
      operationId: pipe_head_loss
      summary: Head loss from flow
      tags:
      - hydraulics
      parameters:
      - name: units
        in: query
        description: The units that the warnings' messages are worded in. All else stays SI.
        required: false
        schema:
          type: string
          enum:
          - metric
          - us
      - name: Accept-Language
        in: header
        description: 'The language of the warnings'' messages: `en`, `pt` or `es`.'
        required: false
        schema:
          type: string
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/HeadLossRequest'
            example:
              flow: 10 m3/h
              diameter: 50 mm
              length: 200 m
              material: pvc
      responses:
        '200':
          description: Head loss from flow
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PipeResult'
        '400':
          $ref: '#/components/responses/Error400'
        '401':
          $ref: '#/components/responses/Error401'
        '408':
          $ref: '#/components/responses/Error408'
        '413':
          $ref: '#/components/responses/Error413'
        '415':
          $ref: '#/components/responses/Error415'
        '422':
          $ref: '#/components/responses/Error422'
        '429':
          $ref: '#/components/responses/Error429'
        '500':
          $ref: '#/components/responses/Error500'
        '503':
          $ref: '#/components/responses/Error503'
  /v1/pipe/flow:
    post:
      operationId: pipe_flow
      summary: Flow from head loss
      tags:
      - hydraulics
      parameters:
      - name: units
        in: query
        description: The units that the warnings' messages are worded in. All else stays SI.
        required: false
        schema:
          type: string
          enum:
          - metric
          - us
      - name: Accept-Language
        in: header
        description: 'The language of the warnings'' messages: `en`, `pt` or `es`.'
        required: false
        schema:
          type: string
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/FlowRequest'
            example:
              head_loss: 5 m
              diameter: 50 mm
              length: 200 m
              material: pvc
      responses:
        '200':
          description: Flow from head loss
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PipeResult'
        '400':
          $ref: '#/components/responses/Error400'
        '401':
          $ref: '#/components/responses/Error401'
        '408':
          $ref: '#/components/responses/Error408'
        '413':
          $ref: '#/components/responses/Error413'
        '415':
          $ref: '#/components/responses/Error415'
        '422':
          $ref: '#/components/responses/Error422'
        '429':
          $ref: '#/components/responses/Error429'
        '500':
          $ref: '#/components/responses/Error500'
        '503':
          $ref: '#/components/responses/Error503'
  /v1/pipe/diameter:
    post:
      operationId: pipe_diameter
      summary: Diameter from flow, and a limit on head loss, on velocity or on both
      tags:
      - hydraulics
      parameters:
      - name: units
        in: query
        description: The units that the warnings' messages are worded in. All else stays SI.
        required: false
        schema:
          type: string
          enum:
          - metric
          - us
      - name: Accept-Language
        in: header
        description: 'The language of the warnings'' messages: `en`, `pt` or `es`.'
        required: false
        schema:
          type: string
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/DiameterRequest'
            example:
              flow: 10 m3/h
              head_loss: 5 m
              length: 200 m
              material: pvc
              available_diameters:
              - 35.71 mm
              - 47.56 mm
              - 72.05 mm
      responses:
        '200':
          description: Diameter from flow, and a limit on head loss, on velocity or on both
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PipeResult'
        '400':
          $ref: '#/components/responses/Error400'
        '401':
          $ref: '#/components/responses/Error401'
        '408':
          $ref: '#/components/responses/Error408'
        '413':
          $ref: '#/components/responses/Error413'
        '415':
          $ref: '#/components/responses/Error415'
        '422':
          $ref: '#/components/responses/Error422'
        '429':
          $ref: '#/components/responses/Error429'
        '500':
          $ref: '#/components/responses/Error500'
        '503':
          $ref: '#/components/responses/Error503'
  /v1/pipe/compare:
    post:
      operationId: pipe_compare
      summary: One pipe's head loss by every correlation and formula
      tags:
      - hydraulics
      parameters:
      - name: units
        in: query
        description: The units that the warnings' messages are worded in. All else stays SI.
        required: false
        schema:
          type: string
          enum:
          - metric
          - us
      - name: Accept-Language
        in: header
        description: 'The language of the warnings'' messages: `en`, `pt` or `es`.'
        required: false
        schema:
          type: string
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/HeadLossRequest'
            example:
              flow: 10 m3/h
              diameter: 50 mm
              length: 200 m
              material: pvc
      responses:
        '200':
          description: One pipe's head loss by every correlation and formula
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PipeComparison'
        '400':
          $ref: '#/components/responses/Error400'
        '401':
          $ref: '#/components/responses/Error401'
        '408':
          $ref: '#/components/responses/Error408'
        '413':
          $ref: '#/components/responses/Error413'
        '415':
          $ref: '#/components/responses/Error415'
        '422':
          $ref: '#/components/responses/Error422'
        '429':
          $ref: '#/components/responses/Error429'
        '500':
          $ref: '#/components/responses/Error500'
        '503':
          $ref: '#/components/responses/Error503'
  /v1/pipeline:
    post:
      operationId: pipeline
      summary: Pipes in series
      tags:
      - hydraulics
      parameters:
      - name: units
        in: query
        description: The units that the warnings' messages are worded in. All else stays SI.
        required: false
        schema:
          type: string
          enum:
          - metric
          - us
      - name: Accept-Language
        in: header
        description: 'The language of the warnings'' messages: `en`, `pt` or `es`.'
        required: false
        schema:
          type: string
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PipelineRequest'
            example:
              flow: 20 m3/h
              outlet_head: 2 bar
              pump_efficiency: 0.7
              segments:
              - diameter: 72.05 mm
                length: 200 m
                material: pvc
                rise: 6 m
                draw_off: 10 m3/h
              - diameter: 47.56 mm
                length: 200 m
                material: pvc
                fittings:
                - gate_valve
                - tee_branch
      responses:
        '200':
          description: Pipes in series
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PipelineResult'
        '400':
          $ref: '#/components/responses/Error400'
        '401':
          $ref: '#/components/responses/Error401'
        '408':
          $ref: '#/components/responses/Error408'
        '413':
          $ref: '#/components/responses/Error413'
        '415':
          $ref: '#/components/responses/Error415'
        '422':
          $ref: '#/components/responses/Error422'
        '429':
          $ref: '#/components/responses/Error429'
        '500':
          $ref: '#/components/responses/Error500'
        '503':
          $ref: '#/components/responses/Error503'
  /v1/lateral:
    post:
      operationId: lateral
      summary: A lateral of known length, solved for a given pressure or mean flow
      tags:
      - hydraulics
      parameters:
      - name: units
        in: query
        description: The units that the warnings' messages are worded in. All else stays SI.
        required: false
        schema:
          type: string
          enum:
          - metric
          - us
      - name: Accept-Language
        in: header
        description: 'The language of the warnings'' messages: `en`, `pt` or `es`.'
        required: false
        schema:
          type: string
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/LateralRequest'
            example:
              diameter: 13.6 mm
              material: lldpe
              spacing: 0.5 m
              inlet_head: 12 m
              emitter:
                flow: 2 L/h
                head: 10 m
                exponent: 0.5
              emitter_count: 160
      responses:
        '200':
          description: A lateral of known length, solved for a given pressure or mean flow
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/LateralResult'
        '400':
          $ref: '#/components/responses/Error400'
        '401':
          $ref: '#/components/responses/Error401'
        '408':
          $ref: '#/components/responses/Error408'
        '413':
          $ref: '#/components/responses/Error413'
        '415':
          $ref: '#/components/responses/Error415'
        '422':
          $ref: '#/components/responses/Error422'
        '429':
          $ref: '#/components/responses/Error429'
        '500':
          $ref: '#/components/responses/Error500'
        '503':
          $ref: '#/components/responses/Error503'
  /v1/lateral/longest:
    post:
      operationId: longest_lateral
      summary: The longest lateral within a limit on flow variation
      tags:
      - hydraulics
      parameters:
      - name: units
        in: query
        description: The units that the warnings' messages are worded in. All else stays SI.
        required: false
        schema:
          type: string
          enum:
          - metric
          - us
      - name: Accept-Language
        in: header
        description: 'The language of the warnings'' messages: `en`, `pt` or `es`.'
        required: false
        schema:
          type: string
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/LongestLateralRequest'
            example:
              diameter: 13.6 mm
              material: lldpe
              spacing: 0.5 m
              inlet_head: 12 m
              emitter:
                flow: 2 L/h
                head: 10 m
                exponent: 0.5
              max_flow_variation_percent: 10
      responses:
        '200':
          description: The longest lateral within a limit on flow variation
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/LateralResult'
        '400':
          $ref: '#/components/responses/Error400'
        '401':
          $ref: '#/components/responses/Error401'
        '408':
          $ref: '#/components/responses/Error408'
        '413':
          $ref: '#/components/responses/Error413'
        '415':
          $ref: '#/components/responses/Error415'
        '422':
          $ref: '#/components/responses/Error422'
        '429':
          $ref: '#/components/responses/Error429'
        '500':
          $ref: '#/components/responses/Error500'
        '503':
          $ref: '#/components/responses/Error503'
  /v1/materials:
    get:
      operationId: list_materials
      summary: Pipe materials and fittings, with their sources
      tags:
      - hydraulics
      responses:
        '200':
          description: Pipe materials and fittings, with their sources
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/MaterialList'
        '401':
          $ref: '#/components/responses/Error401'
        '422':
          $ref: '#/components/responses/Error422'
        '503':
          $ref: '#/components/responses/Error503'
  /v1/water:
    get:
      operationId: get_water
      summary: Water's density and viscosity
      tags:
      - hydraulics
      parameters:
      - name: temperature
        in: query
        description: The water temperature, from 0 to 99 °C. The default is 20 °C.
        required: false
        schema:
          type: string
        example: 25 degC
      - name: units
        in: query
        description: The units that the warnings' messages are worded in. All else stays SI.
        required: false
        schema:
          type: string
          enum:
          - metric
          - us
      - name: Accept-Language
        in: header
        description: 'The language of the warnings'' messages: `en`, `pt` or `es`.'
        required: false
        schema:
          type: string
      responses:
        '200':
          description: Water's density and viscosity
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Water'
        '401':
          $ref: '#/components/responses/Error401'
        '414':
          $ref: '#/components/responses/Error414'
        '422':
          $ref: '#/components/responses/Error422'
        '503':
          $ref: '#/components/responses/Error503'
  /v1/block:
    post:
      operationId: block
      summary: A manifold with its laterals, emitter by emitter
      tags:
      - systems
      parameters:
      - name: units
        in: query
        description: The units that the warnings' messages are worded in. All else stays SI.
        required: false
        schema:
          type: string
          enum:
          - metric
          - us
      - name: Accept-Language
        in: header
        description: 'The language of the warnings'' messages: `en`, `pt` or `es`.'
        required: false
        schema:
          type: string
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/BlockRequest'
            example:
              manifold:
                diameter: 59 mm
                material: pvc
                lateral_count: 40
                spacing: 1.5 m
              lateral:
                diameter: 13.6 mm
                material: lldpe
                spacing: 0.4 m
                emitter_count: 200
                emitter:
                  flow: 1.6 L/h
                  head: 10 m
                  exponent: 0.5
              inlet_head: 13 m
      responses:
        '200':
          description: A manifold with its laterals, emitter by emitter
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/BlockResult'
        '400':
          $ref: '#/components/responses/Error400'
        '401':
          $ref: '#/components/responses/Error401'
        '408':
          $ref: '#/components/responses/Error408'
        '413':
          $ref: '#/components/responses/Error413'
        '415':
          $ref: '#/components/responses/Error415'
        '422':
          $ref: '#/components/responses/Error422'
        '429':
          $ref: '#/components/responses/Error429'
        '500':
          $ref: '#/components/responses/Error500'
        '503':
          $ref: '#/components/responses/Error503'
  /v1/block.inp:
    post:
      operationId: block_inp
      summary: A block as an EPANET file
      tags:
      - systems
      parameters:
      - name: units
        in: query
        description: 'The units of the file: `metric` (L/s, m, mm) or `us` (gpm, ft, in, psi). The default
          is "metric".'
        required: false
        schema:
          enum:
          - metric
          - us
          type: string
          default: metric
      - name: Accept-Language
        in: header
        description: 'The language of the warnings'' messages: `en`, `pt` or `es`.'
        required: false
        schema:
          type: string
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/BlockRequest'
            example:
              manifold:
                diameter: 59 mm
                material: pvc
                lateral_count: 40
                spacing: 1.5 m
              lateral:
                diameter: 13.6 mm
                material: lldpe
                spacing: 0.4 m
                emitter_count: 200
                emitter:
                  flow: 1.6 L/h
                  head: 10 m
                  exponent: 0.5
              inlet_head: 13 m
      responses:
        '200':
          description: A block as an EPANET file
          content:
            text/plain:
              schema:
                type: string
                format: binary
        '400':
          $ref: '#/components/responses/Error400'
        '401':
          $ref: '#/components/responses/Error401'
        '408':
          $ref: '#/components/responses/Error408'
        '413':
          $ref: '#/components/responses/Error413'
        '414':
          $ref: '#/components/responses/Error414'
        '415':
          $ref: '#/components/responses/Error415'
        '422':
          $ref: '#/components/responses/Error422'
        '429':
          $ref: '#/components/responses/Error429'
        '500':
          $ref: '#/components/responses/Error500'
        '503':
          $ref: '#/components/responses/Error503'
  /v1/network:
    post:
      operationId: network
      summary: A network's heads and flows in each shift, from JSON, tables or an EPANET file
      tags:
      - systems
      parameters:
      - name: temperature
        in: query
        description: The water temperature, from 0 to 99 °C. The default is 20 °C.
        required: false
        schema:
          type: string
      - name: kinematic_viscosity
        in: query
        description: The kinematic viscosity, such as "1.004e-6 m2/s".
        required: false
        schema:
          type: string
      - name: dynamic_viscosity
        in: query
        description: The dynamic viscosity, such as "1.002 cP".
        required: false
        schema:
          type: string
      - name: density
        in: query
        description: The density, such as "998.2 kg/m3".
        required: false
        schema:
          type: string
      - name: method
        in: query
        description: 'The friction method: `auto` or a correlation''s id. The default is `epanet` for
          an EPANET file, and otherwise the network''s own method.'
        required: false
        schema:
          maxLength: 64
          minLength: 1
          type: string
      - name: basis
        in: query
        description: 'The scorecard that ranks correlations: `published`, `regime` or `colebrook`. The
          default is "published".'
        required: false
        schema:
          $ref: '#/components/schemas/Basis'
      - name: candidates
        in: query
        description: A list of 1 to 200 correlation ids that `auto` may choose from.
        required: false
        schema:
          items:
            maxLength: 64
            minLength: 1
            type: string
          maxItems: 200
          minItems: 1
          type: array
      - name: max_shortfall_percent
        in: query
        description: The percentage by which `auto` may fall below the baseline, from 0 to 100. Null turns
          the guard off, both below and above the baseline. The default is 3.0.
        required: false
        schema:
          anyOf:
          - maximum: 100
            minimum: 0
            type: number
          - type: string
            enum:
            - 'null'
            - none
            - 'off'
      - name: min_head
        in: query
        description: The minimum pressure at each node that has none of its own, such as "20 m".
        required: false
        schema:
          type: string
      - name: max_head
        in: query
        description: The maximum pressure at each node that has none of its own.
        required: false
        schema:
          type: string
      - name: max_velocity
        in: query
        description: The maximum velocity in the pipes. The default is 2.5 m/s.
        required: false
        schema:
          type: string
      - name: max_flow_deviation_percent
        in: query
        description: The percentage by which an open emitter, lateral or block may differ from its nominal
          flow. Null turns this check off. The default is 10.0.
        required: false
        schema:
          anyOf:
          - exclusiveMinimum: 0
            maximum: 1000000.0
            type: number
          - type: string
            enum:
            - 'null'
            - none
            - 'off'
      - name: altitude
        in: query
        description: The site's height above sea level, which sets the atmospheric pressure. The default
          is 0 m.
        required: false
        schema:
          type: string
      - name: decimal
        in: query
        description: 'The decimal mark: `point` or `comma`. It decides how a number such as 100,000 is
          read when no other value shows the mark.'
        required: false
        schema:
          enum:
          - point
          - comma
          type: string
      - name: encoding
        in: query
        description: A text file's encoding, such as `cp1250`. UTF-8, UTF-16 and Windows-1252 are recognised
          without it.
        required: false
        schema:
          maxLength: 40
          type: string
      - name: sheet
        in: query
        description: The name of the workbook's sheet to read. The default is the first sheet that has
          the required columns.
        required: false
        schema:
          maxLength: 100
          type: string
      - name: columns
        in: query
        description: The meaning of each column title, such as "Q1=flow (L/s);Notes=ignore". A JSON object
          is also accepted.
        required: false
        schema:
          type: string
      - name: source_level
        in: query
        description: The water level of the source in a table of reaches, such as "52 m".
        required: false
        schema:
          type: string
      - name: source_head
        in: query
        description: The pressure added to the source's water level in a table of reaches, as at a pump
          or a hydrant.
        required: false
        schema:
          type: string
      - name: source
        in: query
        description: The id of the source in a table of reaches. The default is the one node that no pipe
          feeds.
        required: false
        schema:
          anyOf:
          - maxLength: 64
            minLength: 1
            type: string
          - type: integer
      - name: material
        in: query
        description: The material of a table's pipes that name none. It may include a class, such as "PVC
          PN 6".
        required: false
        schema:
          anyOf:
          - enum:
            - pvc
            - hdpe
            - pvc_irrigation
            - lldpe
            - drawn_tubing
            - commercial_steel
            - galvanized_iron
            - cast_iron
            - concrete
            - aluminium
            - pex
            - ductile_iron
            - fibre_cement
            - lay_flat
            type: string
          - type: string
      - name: roughness
        in: query
        description: The roughness of a table's pipes that have none of their own.
        required: false
        schema:
          type: string
      - name: shift
        in: query
        description: The id of one shift. Only that shift is then solved and checked.
        required: false
        schema:
          maxLength: 64
          type: string
      - name: units
        in: query
        description: The units that the warnings' messages are worded in. All else stays SI.
        required: false
        schema:
          type: string
          enum:
          - metric
          - us
      - name: Accept-Language
        in: header
        description: 'The language of the warnings'' messages: `en`, `pt` or `es`.'
        required: false
        schema:
          type: string
      requestBody:
        required: true
        content:
          application/json:
            schema:
              anyOf:
              - $ref: '#/components/schemas/NetworkRequest'
              - $ref: '#/components/schemas/ImportedNetwork'
            example:
              sources:
              - id: dam
                elevation: 52 m
              nodes:
              - id: a
                elevation: 10 m
              - id: b
                elevation: 14 m
                demand: 8 L/s
                min_head: 25 m
              pipes:
              - id: p1
                from: dam
                to: a
                length: 400 m
                size: PVC-U 110 mm PN 10
              - id: p2
                from: a
                to: b
                length: 250 m
                size: PVC-U 90 mm PN 10
              shifts:
              - id: morning
                open:
                - b
          text/plain:
            schema:
              type: string
            example: '[JUNCTIONS]

              b 14 8

              [RESERVOIRS]

              dam 52

              [PIPES]

              p1 dam b 400 101.6 150

              [OPTIONS]

              UNITS LPS

              '
          text/csv:
            schema:
              type: string
          text/tab-separated-values:
            schema:
              type: string
              format: binary
          application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
            schema:
              type: string
              format: binary
          application/vnd.ms-excel.sheet.macroenabled.12:
            schema:
              type: string
              format: binary
          application/vnd.oasis.opendocument.spreadsheet:
            schema:
              type: string
              format: binary
          application/vnd.ms-excel:
            schema:
              type: string
              format: binary
          multipart/form-data:
            schema:
              type: object
              properties:
                file:
                  type: string
                  format: binary
              required:
              - file
      responses:
        '200':
          description: A network's heads and flows in each shift, from JSON, tables or an EPANET file
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/NetworkResult'
        '400':
          $ref: '#/components/responses/Error400'
        '401':
          $ref: '#/components/responses/Error401'
        '408':
          $ref: '#/components/responses/Error408'
        '413':
          $ref: '#/components/responses/Error413'
        '414':
          $ref: '#/components/responses/Error414'
        '415':
          $ref: '#/components/responses/Error415'
        '422':
          $ref: '#/components/responses/Error422'
        '429':
          $ref: '#/components/responses/Error429'
        '500':
          $ref: '#/components/responses/Error500'
        '503':
          $ref: '#/components/responses/Error503'
  /v1/network/import:
    post:
      operationId: import_network
      summary: An EPANET file or a network's tables as a request
      tags:
      - systems
      parameters:
      - name: temperature
        in: query
        description: The water temperature, from 0 to 99 °C. The default is 20 °C.
        required: false
        schema:
          type: string
      - name: kinematic_viscosity
        in: query
        description: The kinematic viscosity, such as "1.004e-6 m2/s".
        required: false
        schema:
          type: string
      - name: dynamic_viscosity
        in: query
        description: The dynamic viscosity, such as "1.002 cP".
        required: false
        schema:
          type: string
      - name: density
        in: query
        description: The density, such as "998.2 kg/m3".
        required: false
        schema:
          type: string
      - name: method
        in: query
        description: 'The friction method: `auto` or a correlation''s id. The default is `epanet` for
          an EPANET file, and otherwise the network''s own method.'
        required: false
        schema:
          maxLength: 64
          minLength: 1
          type: string
      - name: basis
        in: query
        description: 'The scorecard that ranks correlations: `published`, `regime` or `colebrook`. The
          default is "published".'
        required: false
        schema:
          $ref: '#/components/schemas/Basis'
      - name: candidates
        in: query
        description: A list of 1 to 200 correlation ids that `auto` may choose from.
        required: false
        schema:
          items:
            maxLength: 64
            minLength: 1
            type: string
          maxItems: 200
          minItems: 1
          type: array
      - name: max_shortfall_percent
        in: query
        description: The percentage by which `auto` may fall below the baseline, from 0 to 100. Null turns
          the guard off, both below and above the baseline. The default is 3.0.
        required: false
        schema:
          anyOf:
          - maximum: 100
            minimum: 0
            type: number
          - type: string
            enum:
            - 'null'
            - none
            - 'off'
      - name: min_head
        in: query
        description: The minimum pressure at each node that has none of its own, such as "20 m".
        required: false
        schema:
          type: string
      - name: max_head
        in: query
        description: The maximum pressure at each node that has none of its own.
        required: false
        schema:
          type: string
      - name: max_velocity
        in: query
        description: The maximum velocity in the pipes. The default is 2.5 m/s.
        required: false
        schema:
          type: string
      - name: max_flow_deviation_percent
        in: query
        description: The percentage by which an open emitter, lateral or block may differ from its nominal
          flow. Null turns this check off. The default is 10.0.
        required: false
        schema:
          anyOf:
          - exclusiveMinimum: 0
            maximum: 1000000.0
            type: number
          - type: string
            enum:
            - 'null'
            - none
            - 'off'
      - name: altitude
        in: query
        description: The site's height above sea level, which sets the atmospheric pressure. The default
          is 0 m.
        required: false
        schema:
          type: string
      - name: decimal
        in: query
        description: 'The decimal mark: `point` or `comma`. It decides how a number such as 100,000 is
          read when no other value shows the mark.'
        required: false
        schema:
          enum:
          - point
          - comma
          type: string
      - name: encoding
        in: query
        description: A text file's encoding, such as `cp1250`. UTF-8, UTF-16 and Windows-1252 are recognised
          without it.
        required: false
        schema:
          maxLength: 40
          type: string
      - name: sheet
        in: query
        description: The name of the workbook's sheet to read. The default is the first sheet that has
          the required columns.
        required: false
        schema:
          maxLength: 100
          type: string
      - name: columns
        in: query
        description: The meaning of each column title, such as "Q1=flow (L/s);Notes=ignore". A JSON object
          is also accepted.
        required: false
        schema:
          type: string
      - name: source_level
        in: query
        description: The water level of the source in a table of reaches, such as "52 m".
        required: false
        schema:
          type: string
      - name: source_head
        in: query
        description: The pressure added to the source's water level in a table of reaches, as at a pump
          or a hydrant.
        required: false
        schema:
          type: string
      - name: source
        in: query
        description: The id of the source in a table of reaches. The default is the one node that no pipe
          feeds.
        required: false
        schema:
          anyOf:
          - maxLength: 64
            minLength: 1
            type: string
          - type: integer
      - name: material
        in: query
        description: The material of a table's pipes that name none. It may include a class, such as "PVC
          PN 6".
        required: false
        schema:
          anyOf:
          - enum:
            - pvc
            - hdpe
            - pvc_irrigation
            - lldpe
            - drawn_tubing
            - commercial_steel
            - galvanized_iron
            - cast_iron
            - concrete
            - aluminium
            - pex
            - ductile_iron
            - fibre_cement
            - lay_flat
            type: string
          - type: string
      - name: roughness
        in: query
        description: The roughness of a table's pipes that have none of their own.
        required: false
        schema:
          type: string
      - name: units
        in: query
        description: The units that the warnings' messages are worded in. All else stays SI.
        required: false
        schema:
          type: string
          enum:
          - metric
          - us
      - name: Accept-Language
        in: header
        description: 'The language of the warnings'' messages: `en`, `pt` or `es`.'
        required: false
        schema:
          type: string
      requestBody:
        required: true
        content:
          application/json:
            schema:
              anyOf:
              - $ref: '#/components/schemas/NetworkRequest'
              - $ref: '#/components/schemas/ImportedNetwork'
            example:
              sources:
              - id: dam
                elevation: 52 m
              nodes:
              - id: a
                elevation: 10 m
              - id: b
                elevation: 14 m
                demand: 8 L/s
                min_head: 25 m
              pipes:
              - id: p1
                from: dam
                to: a
                length: 400 m
                size: PVC-U 110 mm PN 10
              - id: p2
                from: a
                to: b
                length: 250 m
                size: PVC-U 90 mm PN 10
              shifts:
              - id: morning
                open:
                - b
          text/plain:
            schema:
              type: string
            example: '[JUNCTIONS]

              b 14 8

              [RESERVOIRS]

              dam 52

              [PIPES]

              p1 dam b 400 101.6 150

              [OPTIONS]

              UNITS LPS

              '
          text/csv:
            schema:
              type: string
          text/tab-separated-values:
            schema:
              type: string
              format: binary
          application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
            schema:
              type: string
              format: binary
          application/vnd.ms-excel.sheet.macroenabled.12:
            schema:
              type: string
              format: binary
          application/vnd.oasis.opendocument.spreadsheet:
            schema:
              type: string
              format: binary
          application/vnd.ms-excel:
            schema:
              type: string
              format: binary
          multipart/form-data:
            schema:
              type: object
              properties:
                file:
                  type: string
                  format: binary
              required:
              - file
      responses:
        '200':
          description: An EPANET file or a network's tables as a request
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ImportedNetwork'
        '400':
          $ref: '#/components/responses/Error400'
        '401':
          $ref: '#/components/responses/Error401'
        '408':
          $ref: '#/components/responses/Error408'
        '413':
          $ref: '#/components/responses/Error413'
        '414':
          $ref: '#/components/responses/Error414'
        '415':
          $ref: '#/components/responses/Error415'
        '422':
          $ref: '#/components/responses/Error422'
        '429':
          $ref: '#/components/responses/Error429'
        '500':
          $ref: '#/components/responses/Error500'
        '503':
          $ref: '#/components/responses/Error503'
  /v1/network/drawing:
    post:
      operationId: network_drawing
      summary: Where each part of a network lies, and its pumps' curves, for a map of your own
      tags:
      - systems
      parameters:
      - name: temperature
        in: query
        description: The water temperature, from 0 to 99 °C. The default is 20 °C.
        required: false
        schema:
          type: string
      - name: kinematic_viscosity
        in: query
        description: The kinematic viscosity, such as "1.004e-6 m2/s".
        required: false
        schema:
          type: string
      - name: dynamic_viscosity
        in: query
        description: The dynamic viscosity, such as "1.002 cP".
        required: false
        schema:
          type: string
      - name: density
        in: query
        description: The density, such as "998.2 kg/m3".
        required: false
        schema:
          type: string
      - name: method
        in: query
        description: 'The friction method: `auto` or a correlation''s id. The default is `epanet` for
          an EPANET file, and otherwise the network''s own method.'
        required: false
        schema:
          maxLength: 64
          minLength: 1
          type: string
      - name: basis
        in: query
        description: 'The scorecard that ranks correlations: `published`, `regime` or `colebrook`. The
          default is "published".'
        required: false
        schema:
          $ref: '#/components/schemas/Basis'
      - name: candidates
        in: query
        description: A list of 1 to 200 correlation ids that `auto` may choose from.
        required: false
        schema:
          items:
            maxLength: 64
            minLength: 1
            type: string
          maxItems: 200
          minItems: 1
          type: array
      - name: max_shortfall_percent
        in: query
        description: The percentage by which `auto` may fall below the baseline, from 0 to 100. Null turns
          the guard off, both below and above the baseline. The default is 3.0.
        required: false
        schema:
          anyOf:
          - maximum: 100
            minimum: 0
            type: number
          - type: string
            enum:
            - 'null'
            - none
            - 'off'
      - name: min_head
        in: query
        description: The minimum pressure at each node that has none of its own, such as "20 m".
        required: false
        schema:
          type: string
      - name: max_head
        in: query
        description: The maximum pressure at each node that has none of its own.
        required: false
        schema:
          type: string
      - name: max_velocity
        in: query
        description: The maximum velocity in the pipes. The default is 2.5 m/s.
        required: false
        schema:
          type: string
      - name: max_flow_deviation_percent
        in: query
        description: The percentage by which an open emitter, lateral or block may differ from its nominal
          flow. Null turns this check off. The default is 10.0.
        required: false
        schema:
          anyOf:
          - exclusiveMinimum: 0
            maximum: 1000000.0
            type: number
          - type: string
            enum:
            - 'null'
            - none
            - 'off'
      - name: altitude
        in: query
        description: The site's height above sea level, which sets the atmospheric pressure. The default
          is 0 m.
        required: false
        schema:
          type: string
      - name: decimal
        in: query
        description: 'The decimal mark: `point` or `comma`. It decides how a number such as 100,000 is
          read when no other value shows the mark.'
        required: false
        schema:
          enum:
          - point
          - comma
          type: string
      - name: encoding
        in: query
        description: A text file's encoding, such as `cp1250`. UTF-8, UTF-16 and Windows-1252 are recognised
          without it.
        required: false
        schema:
          maxLength: 40
          type: string
      - name: sheet
        in: query
        description: The name of the workbook's sheet to read. The default is the first sheet that has
          the required columns.
        required: false
        schema:
          maxLength: 100
          type: string
      - name: columns
        in: query
        description: The meaning of each column title, such as "Q1=flow (L/s);Notes=ignore". A JSON object
          is also accepted.
        required: false
        schema:
          type: string
      - name: source_level
        in: query
        description: The water level of the source in a table of reaches, such as "52 m".
        required: false
        schema:
          type: string
      - name: source_head
        in: query
        description: The pressure added to the source's water level in a table of reaches, as at a pump
          or a hydrant.
        required: false
        schema:
          type: string
      - name: source
        in: query
        description: The id of the source in a table of reaches. The default is the one node that no pipe
          feeds.
        required: false
        schema:
          anyOf:
          - maxLength: 64
            minLength: 1
            type: string
          - type: integer
      - name: material
        in: query
        description: The material of a table's pipes that name none. It may include a class, such as "PVC
          PN 6".
        required: false
        schema:
          anyOf:
          - enum:
            - pvc
            - hdpe
            - pvc_irrigation
            - lldpe
            - drawn_tubing
            - commercial_steel
            - galvanized_iron
            - cast_iron
            - concrete
            - aluminium
            - pex
            - ductile_iron
            - fibre_cement
            - lay_flat
            type: string
          - type: string
      - name: roughness
        in: query
        description: The roughness of a table's pipes that have none of their own.
        required: false
        schema:
          type: string
      - name: units
        in: query
        description: The units that the warnings' messages are worded in. All else stays SI.
        required: false
        schema:
          type: string
          enum:
          - metric
          - us
      - name: Accept-Language
        in: header
        description: 'The language of the warnings'' messages: `en`, `pt` or `es`.'
        required: false
        schema:
          type: string
      requestBody:
        required: true
        content:
          application/json:
            schema:
              anyOf:
              - $ref: '#/components/schemas/NetworkRequest'
              - $ref: '#/components/schemas/ImportedNetwork'
            example:
              sources:
              - id: dam
                elevation: 52 m
              nodes:
              - id: a
                elevation: 10 m
              - id: b
                elevation: 14 m
                demand: 8 L/s
                min_head: 25 m
              pipes:
              - id: p1
                from: dam
                to: a
                length: 400 m
                size: PVC-U 110 mm PN 10
              - id: p2
                from: a
                to: b
                length: 250 m
                size: PVC-U 90 mm PN 10
              shifts:
              - id: morning
                open:
                - b
          text/plain:
            schema:
              type: string
            example: '[JUNCTIONS]

              b 14 8

              [RESERVOIRS]

              dam 52

              [PIPES]

              p1 dam b 400 101.6 150

              [OPTIONS]

              UNITS LPS

              '
          text/csv:
            schema:
              type: string
          text/tab-separated-values:
            schema:
              type: string
              format: binary
          application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
            schema:
              type: string
              format: binary
          application/vnd.ms-excel.sheet.macroenabled.12:
            schema:
              type: string
              format: binary
          application/vnd.oasis.opendocument.spreadsheet:
            schema:
              type: string
              format: binary
          application/vnd.ms-excel:
            schema:
              type: string
              format: binary
          multipart/form-data:
            schema:
              type: object
              properties:
                file:
                  type: string
                  format: binary
              required:
              - file
      responses:
        '200':
          description: Where each part of a network lies, and its pumps' curves, for a map of your own
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/NetworkDrawing'
        '400':
          $ref: '#/components/responses/Error400'
        '401':
          $ref: '#/components/responses/Error401'
        '408':
          $ref: '#/components/responses/Error408'
        '413':
          $ref: '#/components/responses/Error413'
        '414':
          $ref: '#/components/responses/Error414'
        '415':
          $ref: '#/components/responses/Error415'
        '422':
          $ref: '#/components/responses/Error422'
        '429':
          $ref: '#/components/responses/Error429'
        '500':
          $ref: '#/components/responses/Error500'
        '503':
          $ref: '#/components/responses/Error503'
  /v1/network.inp:
    post:
      operationId: network_inp
      summary: One shift of a network as an EPANET file
      tags:
      - systems
      parameters:
      - name: units
        in: query
        description: 'The units of the file: `metric` (L/s, m, mm) or `us` (gpm, ft, in, psi). The default
          is "metric".'
        required: false
        schema:
          enum:
          - metric
          - us
          type: string
      - name: temperature
        in: query
        description: The water temperature, from 0 to 99 °C. The default is 20 °C.
        required: false
        schema:
          type: string
      - name: kinematic_viscosity
        in: query
        description: The kinematic viscosity, such as "1.004e-6 m2/s".
        required: false
        schema:
          type: string
      - name: dynamic_viscosity
        in: query
        description: The dynamic viscosity, such as "1.002 cP".
        required: false
        schema:
          type: string
      - name: density
        in: query
        description: The density, such as "998.2 kg/m3".
        required: false
        schema:
          type: string
      - name: method
        in: query
        description: 'The friction method: `auto` or a correlation''s id. The default is `epanet` for
          an EPANET file, and otherwise the network''s own method.'
        required: false
        schema:
          maxLength: 64
          minLength: 1
          type: string
      - name: basis
        in: query
        description: 'The scorecard that ranks correlations: `published`, `regime` or `colebrook`. The
          default is "published".'
        required: false
        schema:
          $ref: '#/components/schemas/Basis'
      - name: candidates
        in: query
        description: A list of 1 to 200 correlation ids that `auto` may choose from.
        required: false
        schema:
          items:
            maxLength: 64
            minLength: 1
            type: string
          maxItems: 200
          minItems: 1
          type: array
      - name: max_shortfall_percent
        in: query
        description: The percentage by which `auto` may fall below the baseline, from 0 to 100. Null turns
          the guard off, both below and above the baseline. The default is 3.0.
        required: false
        schema:
          anyOf:
          - maximum: 100
            minimum: 0
            type: number
          - type: string
            enum:
            - 'null'
            - none
            - 'off'
      - name: min_head
        in: query
        description: The minimum pressure at each node that has none of its own, such as "20 m".
        required: false
        schema:
          type: string
      - name: max_head
        in: query
        description: The maximum pressure at each node that has none of its own.
        required: false
        schema:
          type: string
      - name: max_velocity
        in: query
        description: The maximum velocity in the pipes. The default is 2.5 m/s.
        required: false
        schema:
          type: string
      - name: max_flow_deviation_percent
        in: query
        description: The percentage by which an open emitter, lateral or block may differ from its nominal
          flow. Null turns this check off. The default is 10.0.
        required: false
        schema:
          anyOf:
          - exclusiveMinimum: 0
            maximum: 1000000.0
            type: number
          - type: string
            enum:
            - 'null'
            - none
            - 'off'
      - name: altitude
        in: query
        description: The site's height above sea level, which sets the atmospheric pressure. The default
          is 0 m.
        required: false
        schema:
          type: string
      - name: decimal
        in: query
        description: 'The decimal mark: `point` or `comma`. It decides how a number such as 100,000 is
          read when no other value shows the mark.'
        required: false
        schema:
          enum:
          - point
          - comma
          type: string
      - name: encoding
        in: query
        description: A text file's encoding, such as `cp1250`. UTF-8, UTF-16 and Windows-1252 are recognised
          without it.
        required: false
        schema:
          maxLength: 40
          type: string
      - name: sheet
        in: query
        description: The name of the workbook's sheet to read. The default is the first sheet that has
          the required columns.
        required: false
        schema:
          maxLength: 100
          type: string
      - name: columns
        in: query
        description: The meaning of each column title, such as "Q1=flow (L/s);Notes=ignore". A JSON object
          is also accepted.
        required: false
        schema:
          type: string
      - name: source_level
        in: query
        description: The water level of the source in a table of reaches, such as "52 m".
        required: false
        schema:
          type: string
      - name: source_head
        in: query
        description: The pressure added to the source's water level in a table of reaches, as at a pump
          or a hydrant.
        required: false
        schema:
          type: string
      - name: source
        in: query
        description: The id of the source in a table of reaches. The default is the one node that no pipe
          feeds.
        required: false
        schema:
          anyOf:
          - maxLength: 64
            minLength: 1
            type: string
          - type: integer
      - name: material
        in: query
        description: The material of a table's pipes that name none. It may include a class, such as "PVC
          PN 6".
        required: false
        schema:
          anyOf:
          - enum:
            - pvc
            - hdpe
            - pvc_irrigation
            - lldpe
            - drawn_tubing
            - commercial_steel
            - galvanized_iron
            - cast_iron
            - concrete
            - aluminium
            - pex
            - ductile_iron
            - fibre_cement
            - lay_flat
            type: string
          - type: string
      - name: roughness
        in: query
        description: The roughness of a table's pipes that have none of their own.
        required: false
        schema:
          type: string
      - name: shift
        in: query
        description: The id of a shift. The default is the first shift.
        required: false
        schema:
          maxLength: 64
          type: string
      - name: Accept-Language
        in: header
        description: 'The language of the warnings'' messages: `en`, `pt` or `es`.'
        required: false
        schema:
          type: string
      requestBody:
        required: true
        content:
          application/json:
            schema:
              anyOf:
              - $ref: '#/components/schemas/NetworkRequest'
              - $ref: '#/components/schemas/ImportedNetwork'
            example:
              sources:
              - id: dam
                elevation: 52 m
              nodes:
              - id: a
                elevation: 10 m
              - id: b
                elevation: 14 m
                demand: 8 L/s
                min_head: 25 m
              pipes:
              - id: p1
                from: dam
                to: a
                length: 400 m
                size: PVC-U 110 mm PN 10
              - id: p2
                from: a
                to: b
                length: 250 m
                size: PVC-U 90 mm PN 10
              shifts:
              - id: morning
                open:
                - b
          text/plain:
            schema:
              type: string
            example: '[JUNCTIONS]

              b 14 8

              [RESERVOIRS]

              dam 52

              [PIPES]

              p1 dam b 400 101.6 150

              [OPTIONS]

              UNITS LPS

              '
          text/csv:
            schema:
              type: string
          text/tab-separated-values:
            schema:
              type: string
              format: binary
          application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
            schema:
              type: string
              format: binary
          application/vnd.ms-excel.sheet.macroenabled.12:
            schema:
              type: string
              format: binary
          application/vnd.oasis.opendocument.spreadsheet:
            schema:
              type: string
              format: binary
          application/vnd.ms-excel:
            schema:
              type: string
              format: binary
          multipart/form-data:
            schema:
              type: object
              properties:
                file:
                  type: string
                  format: binary
              required:
              - file
      responses:
        '200':
          description: One shift of a network as an EPANET file
          content:
            text/plain:
              schema:
                type: string
                format: binary
        '400':
          $ref: '#/components/responses/Error400'
        '401':
          $ref: '#/components/responses/Error401'
        '408':
          $ref: '#/components/responses/Error408'
        '413':
          $ref: '#/components/responses/Error413'
        '414':
          $ref: '#/components/responses/Error414'
        '415':
          $ref: '#/components/responses/Error415'
        '422':
          $ref: '#/components/responses/Error422'
        '429':
          $ref: '#/components/responses/Error429'
        '500':
          $ref: '#/components/responses/Error500'
        '503':
          $ref: '#/components/responses/Error503'
  /v1/network.xlsx:
    post:
      operationId: network_xlsx
      summary: A network as a workbook that can be edited and sent again, with its results
      tags:
      - systems
      parameters:
      - name: temperature
        in: query
        description: The water temperature, from 0 to 99 °C. The default is 20 °C.
        required: false
        schema:
          type: string
      - name: kinematic_viscosity
        in: query
        description: The kinematic viscosity, such as "1.004e-6 m2/s".
        required: false
        schema:
          type: string
      - name: dynamic_viscosity
        in: query
        description: The dynamic viscosity, such as "1.002 cP".
        required: false
        schema:
          type: string
      - name: density
        in: query
        description: The density, such as "998.2 kg/m3".
        required: false
        schema:
          type: string
      - name: method
        in: query
        description: 'The friction method: `auto` or a correlation''s id. The default is `epanet` for
          an EPANET file, and otherwise the network''s own method.'
        required: false
        schema:
          maxLength: 64
          minLength: 1
          type: string
      - name: basis
        in: query
        description: 'The scorecard that ranks correlations: `published`, `regime` or `colebrook`. The
          default is "published".'
        required: false
        schema:
          $ref: '#/components/schemas/Basis'
      - name: candidates
        in: query
        description: A list of 1 to 200 correlation ids that `auto` may choose from.
        required: false
        schema:
          items:
            maxLength: 64
            minLength: 1
            type: string
          maxItems: 200
          minItems: 1
          type: array
      - name: max_shortfall_percent
        in: query
        description: The percentage by which `auto` may fall below the baseline, from 0 to 100. Null turns
          the guard off, both below and above the baseline. The default is 3.0.
        required: false
        schema:
          anyOf:
          - maximum: 100
            minimum: 0
            type: number
          - type: string
            enum:
            - 'null'
            - none
            - 'off'
      - name: min_head
        in: query
        description: The minimum pressure at each node that has none of its own, such as "20 m".
        required: false
        schema:
          type: string
      - name: max_head
        in: query
        description: The maximum pressure at each node that has none of its own.
        required: false
        schema:
          type: string
      - name: max_velocity
        in: query
        description: The maximum velocity in the pipes. The default is 2.5 m/s.
        required: false
        schema:
          type: string
      - name: max_flow_deviation_percent
        in: query
        description: The percentage by which an open emitter, lateral or block may differ from its nominal
          flow. Null turns this check off. The default is 10.0.
        required: false
        schema:
          anyOf:
          - exclusiveMinimum: 0
            maximum: 1000000.0
            type: number
          - type: string
            enum:
            - 'null'
            - none
            - 'off'
      - name: altitude
        in: query
        description: The site's height above sea level, which sets the atmospheric pressure. The default
          is 0 m.
        required: false
        schema:
          type: string
      - name: decimal
        in: query
        description: 'The decimal mark: `point` or `comma`. It decides how a number such as 100,000 is
          read when no other value shows the mark.'
        required: false
        schema:
          enum:
          - point
          - comma
          type: string
      - name: encoding
        in: query
        description: A text file's encoding, such as `cp1250`. UTF-8, UTF-16 and Windows-1252 are recognised
          without it.
        required: false
        schema:
          maxLength: 40
          type: string
      - name: sheet
        in: query
        description: The name of the workbook's sheet to read. The default is the first sheet that has
          the required columns.
        required: false
        schema:
          maxLength: 100
          type: string
      - name: columns
        in: query
        description: The meaning of each column title, such as "Q1=flow (L/s);Notes=ignore". A JSON object
          is also accepted.
        required: false
        schema:
          type: string
      - name: source_level
        in: query
        description: The water level of the source in a table of reaches, such as "52 m".
        required: false
        schema:
          type: string
      - name: source_head
        in: query
        description: The pressure added to the source's water level in a table of reaches, as at a pump
          or a hydrant.
        required: false
        schema:
          type: string
      - name: source
        in: query
        description: The id of the source in a table of reaches. The default is the one node that no pipe
          feeds.
        required: false
        schema:
          anyOf:
          - maxLength: 64
            minLength: 1
            type: string
          - type: integer
      - name: material
        in: query
        description: The material of a table's pipes that name none. It may include a class, such as "PVC
          PN 6".
        required: false
        schema:
          anyOf:
          - enum:
            - pvc
            - hdpe
            - pvc_irrigation
            - lldpe
            - drawn_tubing
            - commercial_steel
            - galvanized_iron
            - cast_iron
            - concrete
            - aluminium
            - pex
            - ductile_iron
            - fibre_cement
            - lay_flat
            type: string
          - type: string
      - name: roughness
        in: query
        description: The roughness of a table's pipes that have none of their own.
        required: false
        schema:
          type: string
      - name: units
        in: query
        description: 'The units of the results: `metric` or `us`. The network keeps its own units. The
          default is "metric".'
        required: false
        schema:
          enum:
          - metric
          - us
          type: string
      - name: Accept-Language
        in: header
        description: 'The language of the warnings'' messages: `en`, `pt` or `es`.'
        required: false
        schema:
          type: string
      requestBody:
        required: true
        content:
          application/json:
            schema:
              anyOf:
              - $ref: '#/components/schemas/NetworkRequest'
              - $ref: '#/components/schemas/ImportedNetwork'
            example:
              sources:
              - id: dam
                elevation: 52 m
              nodes:
              - id: a
                elevation: 10 m
              - id: b
                elevation: 14 m
                demand: 8 L/s
                min_head: 25 m
              pipes:
              - id: p1
                from: dam
                to: a
                length: 400 m
                size: PVC-U 110 mm PN 10
              - id: p2
                from: a
                to: b
                length: 250 m
                size: PVC-U 90 mm PN 10
              shifts:
              - id: morning
                open:
                - b
          text/plain:
            schema:
              type: string
            example: '[JUNCTIONS]

              b 14 8

              [RESERVOIRS]

              dam 52

              [PIPES]

              p1 dam b 400 101.6 150

              [OPTIONS]

              UNITS LPS

              '
          text/csv:
            schema:
              type: string
          text/tab-separated-values:
            schema:
              type: string
              format: binary
          application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
            schema:
              type: string
              format: binary
          application/vnd.ms-excel.sheet.macroenabled.12:
            schema:
              type: string
              format: binary
          application/vnd.oasis.opendocument.spreadsheet:
            schema:
              type: string
              format: binary
          application/vnd.ms-excel:
            schema:
              type: string
              format: binary
          multipart/form-data:
            schema:
              type: object
              properties:
                file:
                  type: string
                  format: binary
              required:
              - file
      responses:
        '200':
          description: A network as a workbook that can be edited and sent again, with its results
          content:
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
        '400':
          $ref: '#/components/responses/Error400'
        '401':
          $ref: '#/components/responses/Error401'
        '408':
          $ref: '#/components/responses/Error408'
        '413':
          $ref: '#/components/responses/Error413'
        '414':
          $ref: '#/components/responses/Error414'
        '415':
          $ref: '#/components/responses/Error415'
        '422':
          $ref: '#/components/responses/Error422'
        '429':
          $ref: '#/components/responses/Error429'
        '500':
          $ref: '#/components/responses/Error500'
        '503':
          $ref: '#/components/responses/Error503'
  /v1/block/map.svg:
    post:
      operationId: block_map_svg
      summary: Pressure and flow over a block, as SVG
      tags:
      - systems
      parameters:
      - name: width
        in: query
        description: The width in pixels, from 320 to 2000. A PNG has twice as many pixels each way, for
          printing. The default is 960.
        required: false
        schema:
          maximum: 2000
          minimum: 320
          type: integer
          default: 960
      - name: height
        in: query
        description: The height in pixels, from 320 to 2000. The default is 640.
        required: false
        schema:
          maximum: 2000
          minimum: 320
          type: integer
          default: 640
      - name: units
        in: query
        description: 'The units of the chart: `metric` (m, L/h) or `us` (ft, psi, gph). The default is
          "metric".'
        required: false
        schema:
          enum:
          - metric
          - us
          type: string
          default: metric
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/BlockRequest'
            example:
              manifold:
                diameter: 59 mm
                material: pvc
                lateral_count: 40
                spacing: 1.5 m
              lateral:
                diameter: 13.6 mm
                material: lldpe
                spacing: 0.4 m
                emitter_count: 200
                emitter:
                  flow: 1.6 L/h
                  head: 10 m
                  exponent: 0.5
              inlet_head: 13 m
      responses:
        '200':
          description: Pressure and flow over a block, as SVG
          content:
            image/svg+xml:
              schema:
                type: string
                format: binary
        '400':
          $ref: '#/components/responses/Error400'
        '401':
          $ref: '#/components/responses/Error401'
        '408':
          $ref: '#/components/responses/Error408'
        '413':
          $ref: '#/components/responses/Error413'
        '414':
          $ref: '#/components/responses/Error414'
        '415':
          $ref: '#/components/responses/Error415'
        '422':
          $ref: '#/components/responses/Error422'
        '429':
          $ref: '#/components/responses/Error429'
        '500':
          $ref: '#/components/responses/Error500'
        '503':
          $ref: '#/components/responses/Error503'
  /v1/network/map.svg:
    post:
      operationId: network_map_svg
      summary: A network coloured by pressure or velocity, as SVG
      tags:
      - systems
      parameters:
      - name: width
        in: query
        description: The width in pixels, from 320 to 2000. A PNG has twice as many pixels each way, for
          printing. The default is 960.
        required: false
        schema:
          maximum: 2000
          minimum: 320
          type: integer
      - name: height
        in: query
        description: The height in pixels, from 320 to 2000. The default is 640.
        required: false
        schema:
          maximum: 2000
          minimum: 320
          type: integer
      - name: units
        in: query
        description: 'The units of the chart: `metric` (m, L/h) or `us` (ft, psi, gph). The default is
          "metric".'
        required: false
        schema:
          enum:
          - metric
          - us
          type: string
      - name: temperature
        in: query
        description: The water temperature, from 0 to 99 °C. The default is 20 °C.
        required: false
        schema:
          type: string
      - name: kinematic_viscosity
        in: query
        description: The kinematic viscosity, such as "1.004e-6 m2/s".
        required: false
        schema:
          type: string
      - name: dynamic_viscosity
        in: query
        description: The dynamic viscosity, such as "1.002 cP".
        required: false
        schema:
          type: string
      - name: density
        in: query
        description: The density, such as "998.2 kg/m3".
        required: false
        schema:
          type: string
      - name: method
        in: query
        description: 'The friction method: `auto` or a correlation''s id. The default is `epanet` for
          an EPANET file, and otherwise the network''s own method.'
        required: false
        schema:
          maxLength: 64
          minLength: 1
          type: string
      - name: basis
        in: query
        description: 'The scorecard that ranks correlations: `published`, `regime` or `colebrook`. The
          default is "published".'
        required: false
        schema:
          $ref: '#/components/schemas/Basis'
      - name: candidates
        in: query
        description: A list of 1 to 200 correlation ids that `auto` may choose from.
        required: false
        schema:
          items:
            maxLength: 64
            minLength: 1
            type: string
          maxItems: 200
          minItems: 1
          type: array
      - name: max_shortfall_percent
        in: query
        description: The percentage by which `auto` may fall below the baseline, from 0 to 100. Null turns
          the guard off, both below and above the baseline. The default is 3.0.
        required: false
        schema:
          anyOf:
          - maximum: 100
            minimum: 0
            type: number
          - type: string
            enum:
            - 'null'
            - none
            - 'off'
      - name: min_head
        in: query
        description: The minimum pressure at each node that has none of its own, such as "20 m".
        required: false
        schema:
          type: string
      - name: max_head
        in: query
        description: The maximum pressure at each node that has none of its own.
        required: false
        schema:
          type: string
      - name: max_velocity
        in: query
        description: The maximum velocity in the pipes. The default is 2.5 m/s.
        required: false
        schema:
          type: string
      - name: max_flow_deviation_percent
        in: query
        description: The percentage by which an open emitter, lateral or block may differ from its nominal
          flow. Null turns this check off. The default is 10.0.
        required: false
        schema:
          anyOf:
          - exclusiveMinimum: 0
            maximum: 1000000.0
            type: number
          - type: string
            enum:
            - 'null'
            - none
            - 'off'
      - name: altitude
        in: query
        description: The site's height above sea level, which sets the atmospheric pressure. The default
          is 0 m.
        required: false
        schema:
          type: string
      - name: decimal
        in: query
        description: 'The decimal mark: `point` or `comma`. It decides how a number such as 100,000 is
          read when no other value shows the mark.'
        required: false
        schema:
          enum:
          - point
          - comma
          type: string
      - name: encoding
        in: query
        description: A text file's encoding, such as `cp1250`. UTF-8, UTF-16 and Windows-1252 are recognised
          without it.
        required: false
        schema:
          maxLength: 40
          type: string
      - name: sheet
        in: query
        description: The name of the workbook's sheet to read. The default is the first sheet that has
          the required columns.
        required: false
        schema:
          maxLength: 100
          type: string
      - name: columns
        in: query
        description: The meaning of each column title, such as "Q1=flow (L/s);Notes=ignore". A JSON object
          is also accepted.
        required: false
        schema:
          type: string
      - name: source_level
        in: query
        description: The water level of the source in a table of reaches, such as "52 m".
        required: false
        schema:
          type: string
      - name: source_head
        in: query
        description: The pressure added to the source's water level in a table of reaches, as at a pump
          or a hydrant.
        required: false
        schema:
          type: string
      - name: source
        in: query
        description: The id of the source in a table of reaches. The default is the one node that no pipe
          feeds.
        required: false
        schema:
          anyOf:
          - maxLength: 64
            minLength: 1
            type: string
          - type: integer
      - name: material
        in: query
        description: The material of a table's pipes that name none. It may include a class, such as "PVC
          PN 6".
        required: false
        schema:
          anyOf:
          - enum:
            - pvc
            - hdpe
            - pvc_irrigation
            - lldpe
            - drawn_tubing
            - commercial_steel
            - galvanized_iron
            - cast_iron
            - concrete
            - aluminium
            - pex
            - ductile_iron
            - fibre_cement
            - lay_flat
            type: string
          - type: string
      - name: roughness
        in: query
        description: The roughness of a table's pipes that have none of their own.
        required: false
        schema:
          type: string
      - name: shift
        in: query
        description: The id of a shift. The default is the first shift.
        required: false
        schema:
          maxLength: 64
          type: string
      - name: by
        in: query
        description: 'The quantity that the colours show: `pressure` or `velocity`. The default is "pressure".'
        required: false
        schema:
          enum:
          - pressure
          - velocity
          type: string
      - name: Accept-Language
        in: header
        description: 'The language of the warnings'' messages: `en`, `pt` or `es`.'
        required: false
        schema:
          type: string
      requestBody:
        required: true
        content:
          application/json:
            schema:
              anyOf:
              - $ref: '#/components/schemas/NetworkRequest'
              - $ref: '#/components/schemas/ImportedNetwork'
            example:
              sources:
              - id: dam
                elevation: 52 m
              nodes:
              - id: a
                elevation: 10 m
              - id: b
                elevation: 14 m
                demand: 8 L/s
                min_head: 25 m
              pipes:
              - id: p1
                from: dam
                to: a
                length: 400 m
                size: PVC-U 110 mm PN 10
              - id: p2
                from: a
                to: b
                length: 250 m
                size: PVC-U 90 mm PN 10
              shifts:
              - id: morning
                open:
                - b
          text/plain:
            schema:
              type: string
            example: '[JUNCTIONS]

              b 14 8

              [RESERVOIRS]

              dam 52

              [PIPES]

              p1 dam b 400 101.6 150

              [OPTIONS]

              UNITS LPS

              '
          text/csv:
            schema:
              type: string
          text/tab-separated-values:
            schema:
              type: string
              format: binary
          application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
            schema:
              type: string
              format: binary
          application/vnd.ms-excel.sheet.macroenabled.12:
            schema:
              type: string
              format: binary
          application/vnd.oasis.opendocument.spreadsheet:
            schema:
              type: string
              format: binary
          application/vnd.ms-excel:
            schema:
              type: string
              format: binary
          multipart/form-data:
            schema:
              type: object
              properties:
                file:
                  type: string
                  format: binary
              required:
              - file
      responses:
        '200':
          description: A network coloured by pressure or velocity, as SVG
          content:
            image/svg+xml:
              schema:
                type: string
                format: binary
        '400':
          $ref: '#/components/responses/Error400'
        '401':
          $ref: '#/components/responses/Error401'
        '408':
          $ref: '#/components/responses/Error408'
        '413':
          $ref: '#/components/responses/Error413'
        '414':
          $ref: '#/components/responses/Error414'
        '415':
          $ref: '#/components/responses/Error415'
        '422':
          $ref: '#/components/responses/Error422'
        '429':
          $ref: '#/components/responses/Error429'
        '500':
          $ref: '#/components/responses/Error500'
        '503':
          $ref: '#/components/responses/Error503'
  /v1/block/map.png:
    post:
      operationId: block_map_png
      summary: Pressure and flow over a block, as PNG
      tags:
      - systems
      parameters:
      - name: width
        in: query
        description: The width in pixels, from 320 to 2000. A PNG has twice as many pixels each way, for
          printing. The default is 960.
        required: false
        schema:
          maximum: 2000
          minimum: 320
          type: integer
          default: 960
      - name: height
        in: query
        description: The height in pixels, from 320 to 2000. The default is 640.
        required: false
        schema:
          maximum: 2000
          minimum: 320
          type: integer
          default: 640
      - name: units
        in: query
        description: 'The units of the chart: `metric` (m, L/h) or `us` (ft, psi, gph). The default is
          "metric".'
        required: false
        schema:
          enum:
          - metric
          - us
          type: string
          default: metric
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/BlockRequest'
            example:
              manifold:
                diameter: 59 mm
                material: pvc
                lateral_count: 40
                spacing: 1.5 m
              lateral:
                diameter: 13.6 mm
                material: lldpe
                spacing: 0.4 m
                emitter_count: 200
                emitter:
                  flow: 1.6 L/h
                  head: 10 m
                  exponent: 0.5
              inlet_head: 13 m
      responses:
        '200':
          description: Pressure and flow over a block, as PNG
          content:
            image/png:
              schema:
                type: string
                format: binary
        '400':
          $ref: '#/components/responses/Error400'
        '401':
          $ref: '#/components/responses/Error401'
        '408':
          $ref: '#/components/responses/Error408'
        '413':
          $ref: '#/components/responses/Error413'
        '414':
          $ref: '#/components/responses/Error414'
        '415':
          $ref: '#/components/responses/Error415'
        '422':
          $ref: '#/components/responses/Error422'
        '429':
          $ref: '#/components/responses/Error429'
        '500':
          $ref: '#/components/responses/Error500'
        '503':
          $ref: '#/components/responses/Error503'
  /v1/network/map.png:
    post:
      operationId: network_map_png
      summary: A network coloured by pressure or velocity, as PNG
      tags:
      - systems
      parameters:
      - name: width
        in: query
        description: The width in pixels, from 320 to 2000. A PNG has twice as many pixels each way, for
          printing. The default is 960.
        required: false
        schema:
          maximum: 2000
          minimum: 320
          type: integer
      - name: height
        in: query
        description: The height in pixels, from 320 to 2000. The default is 640.
        required: false
        schema:
          maximum: 2000
          minimum: 320
          type: integer
      - name: units
        in: query
        description: 'The units of the chart: `metric` (m, L/h) or `us` (ft, psi, gph). The default is
          "metric".'
        required: false
        schema:
          enum:
          - metric
          - us
          type: string
      - name: temperature
        in: query
        description: The water temperature, from 0 to 99 °C. The default is 20 °C.
        required: false
        schema:
          type: string
      - name: kinematic_viscosity
        in: query
        description: The kinematic viscosity, such as "1.004e-6 m2/s".
        required: false
        schema:
          type: string
      - name: dynamic_viscosity
        in: query
        description: The dynamic viscosity, such as "1.002 cP".
        required: false
        schema:
          type: string
      - name: density
        in: query
        description: The density, such as "998.2 kg/m3".
        required: false
        schema:
          type: string
      - name: method
        in: query
        description: 'The friction method: `auto` or a correlation''s id. The default is `epanet` for
          an EPANET file, and otherwise the network''s own method.'
        required: false
        schema:
          maxLength: 64
          minLength: 1
          type: string
      - name: basis
        in: query
        description: 'The scorecard that ranks correlations: `published`, `regime` or `colebrook`. The
          default is "published".'
        required: false
        schema:
          $ref: '#/components/schemas/Basis'
      - name: candidates
        in: query
        description: A list of 1 to 200 correlation ids that `auto` may choose from.
        required: false
        schema:
          items:
            maxLength: 64
            minLength: 1
            type: string
          maxItems: 200
          minItems: 1
          type: array
      - name: max_shortfall_percent
        in: query
        description: The percentage by which `auto` may fall below the baseline, from 0 to 100. Null turns
          the guard off, both below and above the baseline. The default is 3.0.
        required: false
        schema:
          anyOf:
          - maximum: 100
            minimum: 0
            type: number
          - type: string
            enum:
            - 'null'
            - none
            - 'off'
      - name: min_head
        in: query
        description: The minimum pressure at each node that has none of its own, such as "20 m".
        required: false
        schema:
          type: string
      - name: max_head
        in: query
        description: The maximum pressure at each node that has none of its own.
        required: false
        schema:
          type: string
      - name: max_velocity
        in: query
        description: The maximum velocity in the pipes. The default is 2.5 m/s.
        required: false
        schema:
          type: string
      - name: max_flow_deviation_percent
        in: query
        description: The percentage by which an open emitter, lateral or block may differ from its nominal
          flow. Null turns this check off. The default is 10.0.
        required: false
        schema:
          anyOf:
          - exclusiveMinimum: 0
            maximum: 1000000.0
            type: number
          - type: string
            enum:
            - 'null'
            - none
            - 'off'
      - name: altitude
        in: query
        description: The site's height above sea level, which sets the atmospheric pressure. The default
          is 0 m.
        required: false
        schema:
          type: string
      - name: decimal
        in: query
        description: 'The decimal mark: `point` or `comma`. It decides how a number such as 100,000 is
          read when no other value shows the mark.'
        required: false
        schema:
          enum:
          - point
          - comma
          type: string
      - name: encoding
        in: query
        description: A text file's encoding, such as `cp1250`. UTF-8, UTF-16 and Windows-1252 are recognised
          without it.
        required: false
        schema:
          maxLength: 40
          type: string
      - name: sheet
        in: query
        description: The name of the workbook's sheet to read. The default is the first sheet that has
          the required columns.
        required: false
        schema:
          maxLength: 100
          type: string
      - name: columns
        in: query
        description: The meaning of each column title, such as "Q1=flow (L/s);Notes=ignore". A JSON object
          is also accepted.
        required: false
        schema:
          type: string
      - name: source_level
        in: query
        description: The water level of the source in a table of reaches, such as "52 m".
        required: false
        schema:
          type: string
      - name: source_head
        in: query
        description: The pressure added to the source's water level in a table of reaches, as at a pump
          or a hydrant.
        required: false
        schema:
          type: string
      - name: source
        in: query
        description: The id of the source in a table of reaches. The default is the one node that no pipe
          feeds.
        required: false
        schema:
          anyOf:
          - maxLength: 64
            minLength: 1
            type: string
          - type: integer
      - name: material
        in: query
        description: The material of a table's pipes that name none. It may include a class, such as "PVC
          PN 6".
        required: false
        schema:
          anyOf:
          - enum:
            - pvc
            - hdpe
            - pvc_irrigation
            - lldpe
            - drawn_tubing
            - commercial_steel
            - galvanized_iron
            - cast_iron
            - concrete
            - aluminium
            - pex
            - ductile_iron
            - fibre_cement
            - lay_flat
            type: string
          - type: string
      - name: roughness
        in: query
        description: The roughness of a table's pipes that have none of their own.
        required: false
        schema:
          type: string
      - name: shift
        in: query
        description: The id of a shift. The default is the first shift.
        required: false
        schema:
          maxLength: 64
          type: string
      - name: by
        in: query
        description: 'The quantity that the colours show: `pressure` or `velocity`. The default is "pressure".'
        required: false
        schema:
          enum:
          - pressure
          - velocity
          type: string
      - name: Accept-Language
        in: header
        description: 'The language of the warnings'' messages: `en`, `pt` or `es`.'
        required: false
        schema:
          type: string
      requestBody:
        required: true
        content:
          application/json:
            schema:
              anyOf:
              - $ref: '#/components/schemas/NetworkRequest'
              - $ref: '#/components/schemas/ImportedNetwork'
            example:
              sources:
              - id: dam
                elevation: 52 m
              nodes:
              - id: a
                elevation: 10 m
              - id: b
                elevation: 14 m
                demand: 8 L/s
                min_head: 25 m
              pipes:
              - id: p1
                from: dam
                to: a
                length: 400 m
                size: PVC-U 110 mm PN 10
              - id: p2
                from: a
                to: b
                length: 250 m
                size: PVC-U 90 mm PN 10
              shifts:
              - id: morning
                open:
                - b
          text/plain:
            schema:
              type: string
            example: '[JUNCTIONS]

              b 14 8

              [RESERVOIRS]

              dam 52

              [PIPES]

              p1 dam b 400 101.6 150

              [OPTIONS]

              UNITS LPS

              '
          text/csv:
            schema:
              type: string
          text/tab-separated-values:
            schema:
              type: string
              format: binary
          application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
            schema:
              type: string
              format: binary
          application/vnd.ms-excel.sheet.macroenabled.12:
            schema:
              type: string
              format: binary
          application/vnd.oasis.opendocument.spreadsheet:
            schema:
              type: string
              format: binary
          application/vnd.ms-excel:
            schema:
              type: string
              format: binary
          multipart/form-data:
            schema:
              type: object
              properties:
                file:
                  type: string
                  format: binary
              required:
              - file
      responses:
        '200':
          description: A network coloured by pressure or velocity, as PNG
          content:
            image/png:
              schema:
                type: string
                format: binary
        '400':
          $ref: '#/components/responses/Error400'
        '401':
          $ref: '#/components/responses/Error401'
        '408':
          $ref: '#/components/responses/Error408'
        '413':
          $ref: '#/components/responses/Error413'
        '414':
          $ref: '#/components/responses/Error414'
        '415':
          $ref: '#/components/responses/Error415'
        '422':
          $ref: '#/components/responses/Error422'
        '429':
          $ref: '#/components/responses/Error429'
        '500':
          $ref: '#/components/responses/Error500'
        '503':
          $ref: '#/components/responses/Error503'
  /v1/network/design:
    post:
      operationId: design
      summary: The cheapest sizes for a network's pipes, and its bill of materials
      tags:
      - designs
      parameters:
      - name: units
        in: query
        description: 'The units of the bill of materials: `metric` or `us`. The default is "metric".'
        required: false
        schema:
          enum:
          - metric
          - us
          type: string
      - name: series
        in: query
        description: One or more pipe series that have prices, by id or name.
        required: false
        schema:
          items:
            maxLength: 200
            minLength: 1
            type: string
          maxItems: 20
          minItems: 1
          type: array
      - name: time_limit
        in: query
        description: The time limit of the search, in seconds. The best design found by then is returned.
          The default is 55. The default is 55.
        required: false
        schema:
          exclusiveMinimum: 0
          maximum: 1000000.0
          type: number
      - name: split
        in: query
        description: Whether a pipe may be made of two lengths of different sizes. The default is false.
        required: false
        schema:
          type: boolean
      - name: keep
        in: query
        description: The ids of pipes that already exist. They keep their sizes and cost nothing.
        required: false
        schema:
          items:
            anyOf:
            - maxLength: 64
              minLength: 1
              type: string
            - type: integer
          maxItems: 150000
          type: array
      - name: rated_when_shut
        in: query
        description: Whether pipes must also be rated for the pressure with every outlet shut. The default
          is true.
        required: false
        schema:
          type: boolean
      - name: effort
        in: query
        description: The length of the search, as a multiple of the usual length, from 0.1 to 100. The
          default is 1.
        required: false
        schema:
          maximum: 100
          minimum: 0.1
          type: number
      - name: temperature
        in: query
        description: The water temperature, from 0 to 99 °C. The default is 20 °C.
        required: false
        schema:
          type: string
      - name: kinematic_viscosity
        in: query
        description: The kinematic viscosity, such as "1.004e-6 m2/s".
        required: false
        schema:
          type: string
      - name: dynamic_viscosity
        in: query
        description: The dynamic viscosity, such as "1.002 cP".
        required: false
        schema:
          type: string
      - name: density
        in: query
        description: The density, such as "998.2 kg/m3".
        required: false
        schema:
          type: string
      - name: method
        in: query
        description: 'The friction method: `auto` or a correlation''s id. The default is `epanet` for
          an EPANET file, and otherwise the network''s own method.'
        required: false
        schema:
          maxLength: 64
          minLength: 1
          type: string
      - name: basis
        in: query
        description: 'The scorecard that ranks correlations: `published`, `regime` or `colebrook`. The
          default is "published".'
        required: false
        schema:
          $ref: '#/components/schemas/Basis'
      - name: candidates
        in: query
        description: A list of 1 to 200 correlation ids that `auto` may choose from.
        required: false
        schema:
          items:
            maxLength: 64
            minLength: 1
            type: string
          maxItems: 200
          minItems: 1
          type: array
      - name: max_shortfall_percent
        in: query
        description: The percentage by which `auto` may fall below the baseline, from 0 to 100. Null turns
          the guard off, both below and above the baseline. The default is 3.0.
        required: false
        schema:
          anyOf:
          - maximum: 100
            minimum: 0
            type: number
          - type: string
            enum:
            - 'null'
            - none
            - 'off'
      - name: min_head
        in: query
        description: The minimum pressure at each node that has none of its own, such as "20 m".
        required: false
        schema:
          type: string
      - name: max_head
        in: query
        description: The maximum pressure at each node that has none of its own.
        required: false
        schema:
          type: string
      - name: max_velocity
        in: query
        description: The maximum velocity in the pipes that are sized, such as "2 m/s". By default there
          is no limit.
        required: false
        schema:
          type: string
      - name: max_flow_deviation_percent
        in: query
        description: The percentage by which an open emitter, lateral or block may differ from its nominal
          flow. Null turns this check off. The default is 10.0.
        required: false
        schema:
          anyOf:
          - exclusiveMinimum: 0
            maximum: 1000000.0
            type: number
          - type: string
            enum:
            - 'null'
            - none
            - 'off'
      - name: altitude
        in: query
        description: The site's height above sea level, which sets the atmospheric pressure. The default
          is 0 m.
        required: false
        schema:
          type: string
      - name: decimal
        in: query
        description: 'The decimal mark: `point` or `comma`. It decides how a number such as 100,000 is
          read when no other value shows the mark.'
        required: false
        schema:
          enum:
          - point
          - comma
          type: string
      - name: encoding
        in: query
        description: A text file's encoding, such as `cp1250`. UTF-8, UTF-16 and Windows-1252 are recognised
          without it.
        required: false
        schema:
          maxLength: 40
          type: string
      - name: sheet
        in: query
        description: The name of the workbook's sheet to read. The default is the first sheet that has
          the required columns.
        required: false
        schema:
          maxLength: 100
          type: string
      - name: columns
        in: query
        description: The meaning of each column title, such as "Q1=flow (L/s);Notes=ignore". A JSON object
          is also accepted.
        required: false
        schema:
          type: string
      - name: source_level
        in: query
        description: The water level of the source in a table of reaches, such as "52 m".
        required: false
        schema:
          type: string
      - name: source_head
        in: query
        description: The pressure added to the source's water level in a table of reaches, as at a pump
          or a hydrant.
        required: false
        schema:
          type: string
      - name: source
        in: query
        description: The id of the source in a table of reaches. The default is the one node that no pipe
          feeds.
        required: false
        schema:
          anyOf:
          - maxLength: 64
            minLength: 1
            type: string
          - type: integer
      - name: material
        in: query
        description: The material of a table's pipes that name none. It may include a class, such as "PVC
          PN 6".
        required: false
        schema:
          anyOf:
          - enum:
            - pvc
            - hdpe
            - pvc_irrigation
            - lldpe
            - drawn_tubing
            - commercial_steel
            - galvanized_iron
            - cast_iron
            - concrete
            - aluminium
            - pex
            - ductile_iron
            - fibre_cement
            - lay_flat
            type: string
          - type: string
      - name: roughness
        in: query
        description: The roughness of a table's pipes that have none of their own.
        required: false
        schema:
          type: string
      - name: energy
        in: query
        description: The cost of pumping, as JSON with the fields of a request's `energy`.
        required: false
        schema:
          type: string
      - name: practice
        in: query
        description: The rules of good installation practice, as JSON. Give {} for the usual rules.
        required: false
        schema:
          type: string
      - name: item_prices
        in: query
        description: 'The unit prices of other items, as JSON, such as {"gate valve 110 mm": 42}.'
        required: false
        schema:
          type: string
      - name: Accept-Language
        in: header
        description: 'The language of the warnings'' messages: `en`, `pt` or `es`.'
        required: false
        schema:
          type: string
      requestBody:
        required: true
        content:
          application/json:
            schema:
              anyOf:
              - $ref: '#/components/schemas/DesignRequest'
              - $ref: '#/components/schemas/NetworkRequest'
            example:
              network:
                sources:
                - id: dam
                  elevation: 52 m
                nodes:
                - id: a
                  elevation: 10 m
                - id: b
                  elevation: 14 m
                  demand: 8 L/s
                  min_head: 25 m
                pipes:
                - id: p1
                  from: dam
                  to: a
                  length: 400 m
                  size: PVC-U 110 mm PN 10
                - id: p2
                  from: a
                  to: b
                  length: 250 m
                  size: PVC-U 90 mm PN 10
                shifts:
                - id: morning
                  open:
                  - b
              choices:
              - size: PVC-U 50 mm PN 10
                price_per_m: 2.1
              - size: PVC-U 63 mm PN 10
                price_per_m: 3.2
              - size: PVC-U 75 mm PN 10
                price_per_m: 4.5
              - size: PVC-U 90 mm PN 10
                price_per_m: 6.4
              - size: PVC-U 110 mm PN 10
                price_per_m: 7.8
          text/plain:
            schema:
              type: string
          text/csv:
            schema:
              type: string
          text/tab-separated-values:
            schema:
              type: string
              format: binary
          application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
            schema:
              type: string
              format: binary
          application/vnd.ms-excel.sheet.macroenabled.12:
            schema:
              type: string
              format: binary
          application/vnd.oasis.opendocument.spreadsheet:
            schema:
              type: string
              format: binary
          application/vnd.ms-excel:
            schema:
              type: string
              format: binary
          multipart/form-data:
            schema:
              type: object
              properties:
                file:
                  type: string
                  format: binary
                prices:
                  type: string
                  format: binary
              required:
              - file
      responses:
        '200':
          description: The cheapest sizes for a network's pipes, and its bill of materials
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/DesignResult'
            text/csv:
              schema:
                type: string
                format: binary
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
            text/event-stream:
              schema:
                type: string
                description: Events named `progress`, whose data is a DesignProgress, at least every 2
                  s. Then one named `result` with the JSON answer, or one named `problem` with a Problem.
        '400':
          $ref: '#/components/responses/Error400'
        '401':
          $ref: '#/components/responses/Error401'
        '406':
          $ref: '#/components/responses/Error406'
        '408':
          $ref: '#/components/responses/Error408'
        '413':
          $ref: '#/components/responses/Error413'
        '414':
          $ref: '#/components/responses/Error414'
        '415':
          $ref: '#/components/responses/Error415'
        '422':
          $ref: '#/components/responses/Error422'
        '429':
          $ref: '#/components/responses/Error429'
        '500':
          $ref: '#/components/responses/Error500'
        '503':
          $ref: '#/components/responses/Error503'
  /v1/block/design:
    post:
      operationId: block_design
      summary: The cheapest taper of a block's manifold, and its inlet pressure
      tags:
      - designs
      parameters:
      - name: max_flow_variation_percent
        in: query
        description: The maximum flow variation, from 0.1 to 90 %. The default is 10, unless `min_eu_percent`
          is given.
        required: false
        schema:
          maximum: 90
          minimum: 0.1
          type: number
      - name: min_eu_percent
        in: query
        description: The minimum emission uniformity (EU), from 10 to 100 %.
        required: false
        schema:
          maximum: 100
          minimum: 10
          type: number
      - name: max_inlet_head
        in: query
        description: The maximum pressure available at the inlet, such as "2 bar".
        required: false
        schema:
          type: string
      - name: units
        in: query
        description: 'The units of the bill of materials: `metric` or `us`. The default is "metric".'
        required: false
        schema:
          enum:
          - metric
          - us
          type: string
      - name: series
        in: query
        description: One or more pipe series that have prices, by id or name.
        required: false
        schema:
          items:
            maxLength: 200
            minLength: 1
            type: string
          maxItems: 20
          minItems: 1
          type: array
      - name: time_limit
        in: query
        description: The time limit of the search, in seconds. The best design found by then is returned.
          The default is 55. The default is 55.
        required: false
        schema:
          exclusiveMinimum: 0
          maximum: 1000000.0
          type: number
      - name: decimal
        in: query
        description: 'The decimal mark: `point` or `comma`. It decides how a number such as 1.950 is read
          when no other value shows the mark.'
        required: false
        schema:
          enum:
          - point
          - comma
          type: string
      - name: practice
        in: query
        description: The rules of good installation practice, as JSON. Give {} for the usual rules.
        required: false
        schema:
          type: string
      - name: item_prices
        in: query
        description: 'The unit prices of other items, as JSON, such as {"gate valve 110 mm": 42}.'
        required: false
        schema:
          type: string
      - name: Accept-Language
        in: header
        description: 'The language of the warnings'' messages: `en`, `pt` or `es`.'
        required: false
        schema:
          type: string
      requestBody:
        required: true
        content:
          application/json:
            schema:
              anyOf:
              - $ref: '#/components/schemas/BlockDesignRequest'
              - $ref: '#/components/schemas/BlockRequest'
            example:
              block:
                manifold:
                  diameter: 59 mm
                  material: pvc
                  lateral_count: 40
                  spacing: 1.5 m
                lateral:
                  diameter: 13.6 mm
                  material: lldpe
                  spacing: 0.4 m
                  emitter_count: 200
                  emitter:
                    flow: 1.6 L/h
                    head: 10 m
                    exponent: 0.5
                inlet_head: 13 m
              choices:
              - size: PVC-U 50 mm PN 10
                price_per_m: 2.1
              - size: PVC-U 63 mm PN 10
                price_per_m: 3.2
              - size: PVC-U 75 mm PN 10
                price_per_m: 4.5
          multipart/form-data:
            schema:
              type: object
              properties:
                file:
                  type: string
                  format: binary
                prices:
                  type: string
                  format: binary
              required:
              - file
      responses:
        '200':
          description: The cheapest taper of a block's manifold, and its inlet pressure
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/BlockDesignResult'
            text/csv:
              schema:
                type: string
                format: binary
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
            text/event-stream:
              schema:
                type: string
                description: Events named `progress`, whose data is a DesignProgress, at least every 2
                  s. Then one named `result` with the JSON answer, or one named `problem` with a Problem.
        '400':
          $ref: '#/components/responses/Error400'
        '401':
          $ref: '#/components/responses/Error401'
        '406':
          $ref: '#/components/responses/Error406'
        '408':
          $ref: '#/components/responses/Error408'
        '413':
          $ref: '#/components/responses/Error413'
        '414':
          $ref: '#/components/responses/Error414'
        '415':
          $ref: '#/components/responses/Error415'
        '422':
          $ref: '#/components/responses/Error422'
        '429':
          $ref: '#/components/responses/Error429'
        '500':
          $ref: '#/components/responses/Error500'
        '503':
          $ref: '#/components/responses/Error503'
  /v1/bill.csv:
    post:
      operationId: bill_csv
      summary: A design's bill of materials as csv, without searching again
      tags:
      - designs
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/BillRequest'
            example:
              bill_of_materials:
              - kind: pipe
                description: Bore 59 mm
                quantity: 250
                unit: m
                price: 3.2
                cost: 800
      responses:
        '200':
          description: A design's bill of materials as csv, without searching again
          content:
            text/csv:
              schema:
                type: string
                format: binary
        '400':
          $ref: '#/components/responses/Error400'
        '401':
          $ref: '#/components/responses/Error401'
        '408':
          $ref: '#/components/responses/Error408'
        '413':
          $ref: '#/components/responses/Error413'
        '415':
          $ref: '#/components/responses/Error415'
        '422':
          $ref: '#/components/responses/Error422'
        '429':
          $ref: '#/components/responses/Error429'
        '500':
          $ref: '#/components/responses/Error500'
        '503':
          $ref: '#/components/responses/Error503'
  /v1/bill.xlsx:
    post:
      operationId: bill_xlsx
      summary: A design's bill of materials as xlsx, without searching again
      tags:
      - designs
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/BillRequest'
            example:
              bill_of_materials:
              - kind: pipe
                description: Bore 59 mm
                quantity: 250
                unit: m
                price: 3.2
                cost: 800
      responses:
        '200':
          description: A design's bill of materials as xlsx, without searching again
          content:
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
        '400':
          $ref: '#/components/responses/Error400'
        '401':
          $ref: '#/components/responses/Error401'
        '408':
          $ref: '#/components/responses/Error408'
        '413':
          $ref: '#/components/responses/Error413'
        '415':
          $ref: '#/components/responses/Error415'
        '422':
          $ref: '#/components/responses/Error422'
        '429':
          $ref: '#/components/responses/Error429'
        '500':
          $ref: '#/components/responses/Error500'
        '503':
          $ref: '#/components/responses/Error503'
  /v1/tables:
    post:
      operationId: inspect_table
      summary: What a table contains, its sheets, and what each column would be read as
      tags:
      - batches
      parameters:
      - name: decimal
        in: query
        description: 'The decimal mark: `point` or `comma`. It decides how a number such as 100,000 is
          read when no other value shows the mark.'
        required: false
        schema:
          enum:
          - point
          - comma
          type: string
      - name: encoding
        in: query
        description: A text file's encoding, such as `cp1250`. UTF-8, UTF-16 and Windows-1252 are recognised
          without it.
        required: false
        schema:
          maxLength: 40
          type: string
      - name: sheet
        in: query
        description: The name of the workbook's sheet to read. The default is the first sheet that has
          the required columns.
        required: false
        schema:
          maxLength: 100
          type: string
      - name: columns
        in: query
        description: The meaning of each column title, such as "Q1=flow (L/s);Notes=ignore". A JSON object
          is also accepted.
        required: false
        schema:
          type: string
      - name: kind
        in: query
        description: 'The kind of table: `points`, `pipes`, `measurements` or `network`. By default the
          header decides.'
        required: false
        schema:
          enum:
          - points
          - pipes
          - measurements
          - network
          type: string
      - name: units
        in: query
        description: The units that the warnings' messages are worded in. All else stays SI.
        required: false
        schema:
          type: string
          enum:
          - metric
          - us
      - name: Accept-Language
        in: header
        description: 'The language of the warnings'' messages: `en`, `pt` or `es`.'
        required: false
        schema:
          type: string
      requestBody:
        required: true
        content:
          text/csv:
            schema:
              type: string
            example: 'Flow (L/h),Head loss (m),Bore (mm),Length (m),Temperature (C)

              300,0.405,13.6,10,23

              600,1.37,13.6,10,23

              1000,3.41,13.6,10,24

              '
          text/tab-separated-values:
            schema:
              type: string
              format: binary
          application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
            schema:
              type: string
              format: binary
          application/vnd.ms-excel.sheet.macroenabled.12:
            schema:
              type: string
              format: binary
          application/vnd.oasis.opendocument.spreadsheet:
            schema:
              type: string
              format: binary
          application/vnd.ms-excel:
            schema:
              type: string
              format: binary
          multipart/form-data:
            schema:
              type: object
              properties:
                file:
                  type: string
                  format: binary
              required:
              - file
      responses:
        '200':
          description: What a table contains, its sheets, and what each column would be read as
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/TableContents'
        '400':
          $ref: '#/components/responses/Error400'
        '401':
          $ref: '#/components/responses/Error401'
        '408':
          $ref: '#/components/responses/Error408'
        '413':
          $ref: '#/components/responses/Error413'
        '414':
          $ref: '#/components/responses/Error414'
        '415':
          $ref: '#/components/responses/Error415'
        '422':
          $ref: '#/components/responses/Error422'
        '429':
          $ref: '#/components/responses/Error429'
        '500':
          $ref: '#/components/responses/Error500'
        '503':
          $ref: '#/components/responses/Error503'
  /v1/friction-factor/batch:
    post:
      operationId: friction_factor_batch
      summary: Friction factors at many points
      tags:
      - batches
      parameters:
      - name: method
        in: query
        description: 'The friction method: `auto`, or a correlation''s id such as `colebrook`. A named
          correlation runs without the guard. The default is `auto`, but laterals, blocks and networks
          use `continuous`, which loses up to 3 % more in smooth pipe.'
        required: false
        schema:
          maxLength: 64
          minLength: 1
          type: string
      - name: basis
        in: query
        description: 'The scorecard that ranks correlations: `published`, `regime` or `colebrook`. The
          default is "published".'
        required: false
        schema:
          $ref: '#/components/schemas/Basis'
      - name: candidates
        in: query
        description: A list of 1 to 200 correlation ids that `auto` may choose from.
        required: false
        schema:
          items:
            maxLength: 64
            minLength: 1
            type: string
          maxItems: 200
          minItems: 1
          type: array
      - name: max_shortfall_percent
        in: query
        description: The percentage by which `auto` may fall below the baseline, from 0 to 100. Null turns
          the guard off, both below and above the baseline. The default is 3.0.
        required: false
        schema:
          anyOf:
          - maximum: 100
            minimum: 0
            type: number
          - type: string
            enum:
            - 'null'
            - none
            - 'off'
      - name: decimal
        in: query
        description: 'The decimal mark: `point` or `comma`. It decides how a number such as 100,000 is
          read when no other value shows the mark.'
        required: false
        schema:
          enum:
          - point
          - comma
          type: string
      - name: encoding
        in: query
        description: A text file's encoding, such as `cp1250`. UTF-8, UTF-16 and Windows-1252 are recognised
          without it.
        required: false
        schema:
          maxLength: 40
          type: string
      - name: sheet
        in: query
        description: The name of the workbook's sheet to read. The default is the first sheet that has
          the required columns.
        required: false
        schema:
          maxLength: 100
          type: string
      - name: columns
        in: query
        description: The meaning of each column title, such as "Q1=flow (L/s);Notes=ignore". A JSON object
          is also accepted.
        required: false
        schema:
          type: string
      - name: units
        in: query
        description: The units that the warnings' messages are worded in. All else stays SI.
        required: false
        schema:
          type: string
          enum:
          - metric
          - us
      - name: Accept-Language
        in: header
        description: 'The language of the warnings'' messages: `en`, `pt` or `es`.'
        required: false
        schema:
          type: string
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/FrictionBatchRequest'
            example:
              reynolds:
              - 1000
              - 50000
              - 10000000.0
              relative_roughness: 0.0001
          text/csv:
            schema:
              type: string
            example: 'Re,e/D

              50000,0.00001

              149400,0.00046

              '
          text/tab-separated-values:
            schema:
              type: string
              format: binary
          application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
            schema:
              type: string
              format: binary
          application/vnd.ms-excel.sheet.macroenabled.12:
            schema:
              type: string
              format: binary
          application/vnd.oasis.opendocument.spreadsheet:
            schema:
              type: string
              format: binary
          application/vnd.ms-excel:
            schema:
              type: string
              format: binary
          multipart/form-data:
            schema:
              type: object
              properties:
                file:
                  type: string
                  format: binary
              required:
              - file
      responses:
        '200':
          description: Friction factors at many points
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/FrictionBatchResult'
            text/csv:
              schema:
                type: string
                format: binary
            text/tab-separated-values:
              schema:
                type: string
                format: binary
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
            application/vnd.ms-excel.sheet.macroenabled.12:
              schema:
                type: string
                format: binary
        '400':
          $ref: '#/components/responses/Error400'
        '401':
          $ref: '#/components/responses/Error401'
        '406':
          $ref: '#/components/responses/Error406'
        '408':
          $ref: '#/components/responses/Error408'
        '413':
          $ref: '#/components/responses/Error413'
        '414':
          $ref: '#/components/responses/Error414'
        '415':
          $ref: '#/components/responses/Error415'
        '422':
          $ref: '#/components/responses/Error422'
        '429':
          $ref: '#/components/responses/Error429'
        '500':
          $ref: '#/components/responses/Error500'
        '503':
          $ref: '#/components/responses/Error503'
  /v1/pipe/batch:
    post:
      operationId: pipe_batch
      summary: Many pipes, each solved for whichever of loss, flow and diameter it leaves out
      tags:
      - batches
      parameters:
      - name: method
        in: query
        description: 'The friction method: `auto`, or a correlation''s id such as `colebrook`. A named
          correlation runs without the guard. The default is `auto`, but laterals, blocks and networks
          use `continuous`, which loses up to 3 % more in smooth pipe.'
        required: false
        schema:
          maxLength: 64
          minLength: 1
          type: string
      - name: basis
        in: query
        description: 'The scorecard that ranks correlations: `published`, `regime` or `colebrook`. The
          default is "published".'
        required: false
        schema:
          $ref: '#/components/schemas/Basis'
      - name: candidates
        in: query
        description: A list of 1 to 200 correlation ids that `auto` may choose from.
        required: false
        schema:
          items:
            maxLength: 64
            minLength: 1
            type: string
          maxItems: 200
          minItems: 1
          type: array
      - name: max_shortfall_percent
        in: query
        description: The percentage by which `auto` may fall below the baseline, from 0 to 100. Null turns
          the guard off, both below and above the baseline. The default is 3.0.
        required: false
        schema:
          anyOf:
          - maximum: 100
            minimum: 0
            type: number
          - type: string
            enum:
            - 'null'
            - none
            - 'off'
      - name: decimal
        in: query
        description: 'The decimal mark: `point` or `comma`. It decides how a number such as 100,000 is
          read when no other value shows the mark.'
        required: false
        schema:
          enum:
          - point
          - comma
          type: string
      - name: encoding
        in: query
        description: A text file's encoding, such as `cp1250`. UTF-8, UTF-16 and Windows-1252 are recognised
          without it.
        required: false
        schema:
          maxLength: 40
          type: string
      - name: sheet
        in: query
        description: The name of the workbook's sheet to read. The default is the first sheet that has
          the required columns.
        required: false
        schema:
          maxLength: 100
          type: string
      - name: columns
        in: query
        description: The meaning of each column title, such as "Q1=flow (L/s);Notes=ignore". A JSON object
          is also accepted.
        required: false
        schema:
          type: string
      - name: flow
        in: query
        description: A flow such as "10 m3/h". A negative flow runs in reverse.
        required: false
        schema:
          type: string
      - name: velocity
        in: query
        description: A mean velocity such as "1.5 m/s", in place of `flow`.
        required: false
        schema:
          type: string
      - name: roughness
        in: query
        description: The pipe's absolute roughness, such as "0.0015 mm".
        required: false
        schema:
          type: string
      - name: material
        in: query
        description: The pipe's material, in place of `roughness`. Give an id from /v1/materials or an
          everyday name.
        required: false
        schema:
          anyOf:
          - enum:
            - pvc
            - hdpe
            - pvc_irrigation
            - lldpe
            - drawn_tubing
            - commercial_steel
            - galvanized_iron
            - cast_iron
            - concrete
            - aluminium
            - pex
            - ductile_iron
            - fibre_cement
            - lay_flat
            type: string
          - type: string
      - name: formula
        in: query
        description: A head-loss formula's id from /v1/formulas, such as `flamant`. The default is `darcy_weisbach`.
          If only a C or an n is given, it is `hazen_williams` or `manning`.
        required: false
        schema:
          anyOf:
          - $ref: '#/components/schemas/LossFormula'
          - type: string
      - name: formula_coefficient
        in: query
        description: The coefficient of `formula`, such as Scobey's Ks. The default is the material's
          value.
        required: false
        schema:
          maximum: 1000000.0
          minimum: 1.0e-12
          type: number
      - name: hazen_williams_c
        in: query
        description: The Hazen-Williams C, usually from 10 to 200. The default is the material's value.
        required: false
        schema:
          maximum: 1000000.0
          minimum: 0.01
          type: number
      - name: manning_n
        in: query
        description: The Manning n, usually from 0.005 to 0.1. The default is the material's value.
        required: false
        schema:
          maximum: 10
          minimum: 1.0e-05
          type: number
      - name: diameter
        in: query
        description: The inside diameter, such as "50 mm".
        required: false
        schema:
          type: string
      - name: size
        in: query
        description: A standard pipe, such as "2 in PVC Sch 40", in place of `diameter` and `material`.
        required: false
        schema:
          maxLength: 200
          minLength: 1
          type: string
      - name: available_diameters
        in: query
        description: A list of 1 to 200 bores. The smallest one that meets the limits is chosen.
        required: false
        schema:
          items:
            type: string
          maxItems: 200
          minItems: 1
          type: array
      - name: series
        in: query
        description: The id or name of a pipe series, such as "PVC Sch 40", in place of `available_diameters`.
        required: false
        schema:
          maxLength: 200
          minLength: 1
          type: string
      - name: minor_loss_coefficient
        in: query
        description: The sum of the fittings' loss coefficients K, from 0 to 1e12. The default is 0.
        required: false
        schema:
          maximum: 1000000000000.0
          minimum: 0
          type: number
      - name: fittings
        in: query
        description: Up to 100 fittings by id or name, such as "2 x gate valve" or "solenoid valve Kv
          40".
        required: false
        schema:
          items:
            anyOf:
            - enum:
              - globe_valve
              - angle_valve
              - swing_check_valve
              - gate_valve
              - short_radius_elbow
              - medium_radius_elbow
              - long_radius_elbow
              - elbow_45
              - return_bend
              - tee_run
              - tee_branch
              - square_entrance
              - exit
              - elbow_90
              - bend_90
              - bend_45
              - foot_valve
              - strainer
              - foot_valve_with_strainer
              - reducer
              - enlargement
              - projecting_entrance
              - venturi_meter
              - ball_valve
              - butterfly_valve
              type: string
            - type: string
          maxItems: 100
          type: array
      - name: minor_loss_percent
        in: query
        description: The minor losses as a percentage of the friction loss, such as 10. The default is
          0.
        required: false
        schema:
          maximum: 1000
          minimum: 0
          type: number
      - name: equivalent_length
        in: query
        description: The extra length of pipe that loses as much as the fittings, such as "12 m".
        required: false
        schema:
          type: string
      - name: fixed_loss
        in: query
        description: A loss that is the same at any flow, such as a filter's "0.3 bar".
        required: false
        schema:
          type: string
      - name: head_loss
        in: query
        description: The head loss, including minor losses, such as "5 m", "0.5 bar" or "2 ft/100 ft".
        required: false
        schema:
          type: string
      - name: length
        in: query
        description: The pipe's length, such as "200 m".
        required: false
        schema:
          type: string
      - name: max_velocity
        in: query
        description: The maximum velocity, such as "1.5 m/s".
        required: false
        schema:
          type: string
      - name: temperature
        in: query
        description: The water temperature, from 0 to 99 °C. The default is 20 °C.
        required: false
        schema:
          type: string
      - name: kinematic_viscosity
        in: query
        description: The kinematic viscosity, such as "1.004e-6 m2/s".
        required: false
        schema:
          type: string
      - name: dynamic_viscosity
        in: query
        description: The dynamic viscosity, such as "1.002 cP".
        required: false
        schema:
          type: string
      - name: density
        in: query
        description: The density, such as "998.2 kg/m3".
        required: false
        schema:
          type: string
      - name: gravity
        in: query
        description: The acceleration of gravity. The default is 9.80665 m/s2.
        required: false
        schema:
          type: string
      - name: units
        in: query
        description: 'The units of a result table: `metric` or `us`. JSON is always in SI units.'
        required: false
        schema:
          enum:
          - metric
          - us
          type: string
      - name: Accept-Language
        in: header
        description: 'The language of the warnings'' messages: `en`, `pt` or `es`.'
        required: false
        schema:
          type: string
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PipeBatchRequest'
            example:
              pipes:
              - flow: 10 m3/h
                diameter: 50 mm
                length: 200 m
                material: pvc
              - flow: 10 m3/h
                head_loss: 5 m
                length: 200 m
                material: pvc
          text/csv:
            schema:
              type: string
            example: 'Flow (m3/h),Diameter (mm),Length (m),Material

              10,50,200,pvc

              '
          text/tab-separated-values:
            schema:
              type: string
              format: binary
          application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
            schema:
              type: string
              format: binary
          application/vnd.ms-excel.sheet.macroenabled.12:
            schema:
              type: string
              format: binary
          application/vnd.oasis.opendocument.spreadsheet:
            schema:
              type: string
              format: binary
          application/vnd.ms-excel:
            schema:
              type: string
              format: binary
          multipart/form-data:
            schema:
              type: object
              properties:
                file:
                  type: string
                  format: binary
              required:
              - file
      responses:
        '200':
          description: Many pipes, each solved for whichever of loss, flow and diameter it leaves out
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PipeBatchResult'
            text/csv:
              schema:
                type: string
                format: binary
            text/tab-separated-values:
              schema:
                type: string
                format: binary
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
            application/vnd.ms-excel.sheet.macroenabled.12:
              schema:
                type: string
                format: binary
        '400':
          $ref: '#/components/responses/Error400'
        '401':
          $ref: '#/components/responses/Error401'
        '406':
          $ref: '#/components/responses/Error406'
        '408':
          $ref: '#/components/responses/Error408'
        '413':
          $ref: '#/components/responses/Error413'
        '414':
          $ref: '#/components/responses/Error414'
        '415':
          $ref: '#/components/responses/Error415'
        '422':
          $ref: '#/components/responses/Error422'
        '429':
          $ref: '#/components/responses/Error429'
        '500':
          $ref: '#/components/responses/Error500'
        '503':
          $ref: '#/components/responses/Error503'
  /v1/evaluations:
    post:
      operationId: evaluate
      summary: Every correlation ranked on the caller's points
      tags:
      - batches
      parameters:
      - name: reference
        in: query
        description: 'The reference to compare with when there is no measured f: `baseline`, `regime`
          or a correlation''s id. The default is `baseline`.'
        required: false
        schema:
          maxLength: 64
          minLength: 1
          type: string
      - name: out_of_range
        in: query
        description: 'Whether points outside a correlation''s range count in its score: `include` or `exclude`.
          The default is "include".'
        required: false
        schema:
          enum:
          - include
          - exclude
          type: string
      - name: material
        in: query
        description: The pipe's material, in place of `roughness`. A fitted plugin is limited to this
          material.
        required: false
        schema:
          anyOf:
          - enum:
            - pvc
            - hdpe
            - pvc_irrigation
            - lldpe
            - drawn_tubing
            - commercial_steel
            - galvanized_iron
            - cast_iron
            - concrete
            - aluminium
            - pex
            - ductile_iron
            - fibre_cement
            - lay_flat
            type: string
          - type: string
      - name: manometer
        in: query
        description: The kind of manometer. Give `mercury` if the losses are readings of a mercury U-tube
          under water, where the head is 12.6 times the reading. Give `none` if a value in mmHg is a pressure.
        required: false
        schema:
          enum:
          - mercury
          - none
          type: string
      - name: rise
        in: query
        description: The height of the outlet's gauge above the inlet's, such as "0 m". It is used with
          `outlet_head`.
        required: false
        schema:
          type: string
      - name: diameter
        in: query
        description: The inside diameter, such as "13.6 mm", for rows without their own.
        required: false
        schema:
          type: string
      - name: length
        in: query
        description: The length between the tappings, such as "10 m", for rows without their own.
        required: false
        schema:
          type: string
      - name: temperature
        in: query
        description: The water's temperature, such as "23 °C", for rows without their own.
        required: false
        schema:
          type: string
      - name: roughness
        in: query
        description: The pipe's roughness, such as "0.0015 mm", for rows without their own.
        required: false
        schema:
          type: string
      - name: volume
        in: query
        description: The volume that was collected, such as "10 L", for rows with only a time.
        required: false
        schema:
          type: string
      - name: time
        in: query
        description: The time of collection, such as "60 s", for rows with only a volume.
        required: false
        schema:
          type: string
      - name: decimal
        in: query
        description: 'The decimal mark: `point` or `comma`. It decides how a number such as 100,000 is
          read when no other value shows the mark.'
        required: false
        schema:
          enum:
          - point
          - comma
          type: string
      - name: encoding
        in: query
        description: A text file's encoding, such as `cp1250`. UTF-8, UTF-16 and Windows-1252 are recognised
          without it.
        required: false
        schema:
          maxLength: 40
          type: string
      - name: sheet
        in: query
        description: The name of the workbook's sheet to read. The default is the first sheet that has
          the required columns.
        required: false
        schema:
          maxLength: 100
          type: string
      - name: columns
        in: query
        description: The meaning of each column title, such as "Q1=flow (L/s);Notes=ignore". A JSON object
          is also accepted.
        required: false
        schema:
          type: string
      - name: units
        in: query
        description: The units that the warnings' messages are worded in. All else stays SI.
        required: false
        schema:
          type: string
          enum:
          - metric
          - us
      - name: Accept-Language
        in: header
        description: 'The language of the warnings'' messages: `en`, `pt` or `es`.'
        required: false
        schema:
          type: string
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/EvaluationRequest'
            example:
              reynolds:
              - 10000
              - 40000
              - 160000
              relative_roughness: 0
              darcy_friction_factor:
              - 0.0316
              - 0.0224
              - 0.0162
          text/csv:
            schema:
              type: string
            example: 'Re,e/D,f

              10000,0,0.0316

              40000,0,0.0224

              '
          text/tab-separated-values:
            schema:
              type: string
              format: binary
          application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
            schema:
              type: string
              format: binary
          application/vnd.ms-excel.sheet.macroenabled.12:
            schema:
              type: string
              format: binary
          application/vnd.oasis.opendocument.spreadsheet:
            schema:
              type: string
              format: binary
          application/vnd.ms-excel:
            schema:
              type: string
              format: binary
          multipart/form-data:
            schema:
              type: object
              properties:
                file:
                  type: string
                  format: binary
              required:
              - file
      responses:
        '200':
          description: Every correlation ranked on the caller's points
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/EvaluationResult'
        '400':
          $ref: '#/components/responses/Error400'
        '401':
          $ref: '#/components/responses/Error401'
        '408':
          $ref: '#/components/responses/Error408'
        '413':
          $ref: '#/components/responses/Error413'
        '414':
          $ref: '#/components/responses/Error414'
        '415':
          $ref: '#/components/responses/Error415'
        '422':
          $ref: '#/components/responses/Error422'
        '429':
          $ref: '#/components/responses/Error429'
        '500':
          $ref: '#/components/responses/Error500'
        '503':
          $ref: '#/components/responses/Error503'
  /v1/fits:
    post:
      operationId: fit
      summary: A roughness, a Hazen-Williams C and a power law, fitted to measurements
      tags:
      - batches
      parameters:
      - name: bore_uncertainty
        in: query
        description: The standard deviation of the error in the bore. The default is "0.05 mm".
        required: false
        schema:
          type: string
      - name: flow_uncertainty_percent
        in: query
        description: The standard deviation of the flow meter's bias, from 0 to 20 %. The default is 0.5.
        required: false
        schema:
          maximum: 20
          minimum: 0
          type: number
      - name: material
        in: query
        description: The pipe's material, in place of `roughness`. A fitted plugin is limited to this
          material.
        required: false
        schema:
          anyOf:
          - enum:
            - pvc
            - hdpe
            - pvc_irrigation
            - lldpe
            - drawn_tubing
            - commercial_steel
            - galvanized_iron
            - cast_iron
            - concrete
            - aluminium
            - pex
            - ductile_iron
            - fibre_cement
            - lay_flat
            type: string
          - type: string
      - name: manometer
        in: query
        description: The kind of manometer. Give `mercury` if the losses are readings of a mercury U-tube
          under water, where the head is 12.6 times the reading. Give `none` if a value in mmHg is a pressure.
        required: false
        schema:
          enum:
          - mercury
          - none
          type: string
      - name: rise
        in: query
        description: The height of the outlet's gauge above the inlet's, such as "0 m". It is used with
          `outlet_head`.
        required: false
        schema:
          type: string
      - name: diameter
        in: query
        description: The inside diameter, such as "13.6 mm", for rows without their own.
        required: false
        schema:
          type: string
      - name: length
        in: query
        description: The length between the tappings, such as "10 m", for rows without their own.
        required: false
        schema:
          type: string
      - name: temperature
        in: query
        description: The water's temperature, such as "23 °C", for rows without their own.
        required: false
        schema:
          type: string
      - name: roughness
        in: query
        description: The pipe's roughness, such as "0.0015 mm", for rows without their own.
        required: false
        schema:
          type: string
      - name: volume
        in: query
        description: The volume that was collected, such as "10 L", for rows with only a time.
        required: false
        schema:
          type: string
      - name: time
        in: query
        description: The time of collection, such as "60 s", for rows with only a volume.
        required: false
        schema:
          type: string
      - name: decimal
        in: query
        description: 'The decimal mark: `point` or `comma`. It decides how a number such as 100,000 is
          read when no other value shows the mark.'
        required: false
        schema:
          enum:
          - point
          - comma
          type: string
      - name: encoding
        in: query
        description: A text file's encoding, such as `cp1250`. UTF-8, UTF-16 and Windows-1252 are recognised
          without it.
        required: false
        schema:
          maxLength: 40
          type: string
      - name: sheet
        in: query
        description: The name of the workbook's sheet to read. The default is the first sheet that has
          the required columns.
        required: false
        schema:
          maxLength: 100
          type: string
      - name: columns
        in: query
        description: The meaning of each column title, such as "Q1=flow (L/s);Notes=ignore". A JSON object
          is also accepted.
        required: false
        schema:
          type: string
      - name: units
        in: query
        description: The units that the warnings' messages are worded in. All else stays SI.
        required: false
        schema:
          type: string
          enum:
          - metric
          - us
      - name: Accept-Language
        in: header
        description: 'The language of the warnings'' messages: `en`, `pt` or `es`.'
        required: false
        schema:
          type: string
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/FitRequest'
            example:
              diameter: 13.6 mm
              length: 10 m
              temperature: 23 °C
              flow:
                value:
                - 300
                - 450
                - 600
                - 800
                - 1000
                unit: L/h
              head_loss:
                value:
                - 0.405
                - 0.83
                - 1.37
                - 2.31
                - 3.41
                unit: m
          text/csv:
            schema:
              type: string
            example: 'Flow (L/h),Head loss (m),Bore (mm),Length (m),Temperature (C)

              300,0.405,13.6,10,23

              600,1.37,13.6,10,23

              1000,3.41,13.6,10,24

              '
          text/tab-separated-values:
            schema:
              type: string
              format: binary
          application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
            schema:
              type: string
              format: binary
          application/vnd.ms-excel.sheet.macroenabled.12:
            schema:
              type: string
              format: binary
          application/vnd.oasis.opendocument.spreadsheet:
            schema:
              type: string
              format: binary
          application/vnd.ms-excel:
            schema:
              type: string
              format: binary
          multipart/form-data:
            schema:
              type: object
              properties:
                file:
                  type: string
                  format: binary
              required:
              - file
      responses:
        '200':
          description: A roughness, a Hazen-Williams C and a power law, fitted to measurements
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/FitResult'
        '400':
          $ref: '#/components/responses/Error400'
        '401':
          $ref: '#/components/responses/Error401'
        '408':
          $ref: '#/components/responses/Error408'
        '413':
          $ref: '#/components/responses/Error413'
        '414':
          $ref: '#/components/responses/Error414'
        '415':
          $ref: '#/components/responses/Error415'
        '422':
          $ref: '#/components/responses/Error422'
        '429':
          $ref: '#/components/responses/Error429'
        '500':
          $ref: '#/components/responses/Error500'
        '503':
          $ref: '#/components/responses/Error503'
  /v1/charts/{name}.svg:
    get:
      operationId: get_chart_svg
      summary: A Moody diagram, a map or error curves, as SVG
      tags:
      - charts
      parameters:
      - name: name
        in: path
        required: true
        schema:
          type: string
          enum:
          - moody
          - modified-moody
          - error-map
          - selection-map
          - error-curves
      - name: method
        in: query
        description: 'The friction method: `auto`, or a correlation''s id such as `colebrook`. A named
          correlation runs without the guard. The default is `auto`, but laterals, blocks and networks
          use `continuous`, which loses up to 3 % more in smooth pipe.'
        required: false
        schema:
          maxLength: 64
          minLength: 1
          type: string
          default: auto
      - name: basis
        in: query
        description: 'The scorecard that ranks correlations: `published`, `regime` or `colebrook`. The
          default is "published".'
        required: false
        schema:
          $ref: '#/components/schemas/Basis'
          default: published
      - name: candidates
        in: query
        description: A list of 1 to 200 correlation ids that `auto` may choose from.
        required: false
        schema:
          items:
            maxLength: 64
            minLength: 1
            type: string
          maxItems: 200
          minItems: 1
          type: array
      - name: max_shortfall_percent
        in: query
        description: The percentage by which `auto` may fall below the baseline, from 0 to 100. Null turns
          the guard off, both below and above the baseline. The default is 3.0.
        required: false
        schema:
          anyOf:
          - maximum: 100
            minimum: 0
            type: number
          - type: string
            enum:
            - 'null'
            - none
            - 'off'
          default: 3.0
      - name: width
        in: query
        description: The width in pixels, from 320 to 2000. A PNG has twice as many pixels each way, for
          printing. The default is 960.
        required: false
        schema:
          maximum: 2000
          minimum: 320
          type: integer
          default: 960
      - name: height
        in: query
        description: The height in pixels, from 320 to 2000. The default is 640.
        required: false
        schema:
          maximum: 2000
          minimum: 320
          type: integer
          default: 640
      - name: point
        in: query
        description: Up to 50 points to mark, each as Re:e, such as 100000:0.0001. Repeat the parameter
          for each point.
        required: false
        schema:
          items:
            examples:
            - '100000:0.0001'
            type: string
          maxItems: 50
          type: array
        example:
        - '149400:0.00046'
      - name: relative_roughness
        in: query
        description: Up to 8 relative roughnesses for the chart `error-curves`, such as 0,1e-4. Each gets
          one curve.
        required: false
        schema:
          items:
            maximum: 0.5
            minimum: 0
            type: number
          maxItems: 8
          type: array
      responses:
        '200':
          description: A Moody diagram, a map or error curves, as SVG
          content:
            image/svg+xml:
              schema:
                type: string
                format: binary
        '401':
          $ref: '#/components/responses/Error401'
        '404':
          $ref: '#/components/responses/Error404'
        '414':
          $ref: '#/components/responses/Error414'
        '422':
          $ref: '#/components/responses/Error422'
        '429':
          $ref: '#/components/responses/Error429'
        '500':
          $ref: '#/components/responses/Error500'
        '503':
          $ref: '#/components/responses/Error503'
  /v1/lateral/profile.svg:
    post:
      operationId: lateral_profile_svg
      summary: Pressure and flow along a lateral, as SVG
      tags:
      - charts
      parameters:
      - name: width
        in: query
        description: The width in pixels, from 320 to 2000. A PNG has twice as many pixels each way, for
          printing. The default is 960.
        required: false
        schema:
          maximum: 2000
          minimum: 320
          type: integer
          default: 960
      - name: height
        in: query
        description: The height in pixels, from 320 to 2000. The default is 640.
        required: false
        schema:
          maximum: 2000
          minimum: 320
          type: integer
          default: 640
      - name: units
        in: query
        description: 'The units of the chart: `metric` (m, L/h) or `us` (ft, psi, gph). The default is
          "metric".'
        required: false
        schema:
          enum:
          - metric
          - us
          type: string
          default: metric
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/LateralRequest'
            example:
              diameter: 13.6 mm
              material: lldpe
              spacing: 0.5 m
              inlet_head: 12 m
              emitter:
                flow: 2 L/h
                head: 10 m
                exponent: 0.5
              emitter_count: 160
      responses:
        '200':
          description: Pressure and flow along a lateral, as SVG
          content:
            image/svg+xml:
              schema:
                type: string
                format: binary
        '400':
          $ref: '#/components/responses/Error400'
        '401':
          $ref: '#/components/responses/Error401'
        '408':
          $ref: '#/components/responses/Error408'
        '413':
          $ref: '#/components/responses/Error413'
        '414':
          $ref: '#/components/responses/Error414'
        '415':
          $ref: '#/components/responses/Error415'
        '422':
          $ref: '#/components/responses/Error422'
        '429':
          $ref: '#/components/responses/Error429'
        '500':
          $ref: '#/components/responses/Error500'
        '503':
          $ref: '#/components/responses/Error503'
  /v1/pipeline/profile.svg:
    post:
      operationId: pipeline_profile_svg
      summary: A pipeline's grade line, as SVG
      tags:
      - charts
      parameters:
      - name: width
        in: query
        description: The width in pixels, from 320 to 2000. A PNG has twice as many pixels each way, for
          printing. The default is 960.
        required: false
        schema:
          maximum: 2000
          minimum: 320
          type: integer
          default: 960
      - name: height
        in: query
        description: The height in pixels, from 320 to 2000. The default is 640.
        required: false
        schema:
          maximum: 2000
          minimum: 320
          type: integer
          default: 640
      - name: units
        in: query
        description: 'The units of the chart: `metric` (m, L/h) or `us` (ft, psi, gph). The default is
          "metric".'
        required: false
        schema:
          enum:
          - metric
          - us
          type: string
          default: metric
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PipelineRequest'
            example:
              flow: 20 m3/h
              outlet_head: 2 bar
              pump_efficiency: 0.7
              segments:
              - diameter: 72.05 mm
                length: 200 m
                material: pvc
                rise: 6 m
                draw_off: 10 m3/h
              - diameter: 47.56 mm
                length: 200 m
                material: pvc
                fittings:
                - gate_valve
                - tee_branch
      responses:
        '200':
          description: A pipeline's grade line, as SVG
          content:
            image/svg+xml:
              schema:
                type: string
                format: binary
        '400':
          $ref: '#/components/responses/Error400'
        '401':
          $ref: '#/components/responses/Error401'
        '408':
          $ref: '#/components/responses/Error408'
        '413':
          $ref: '#/components/responses/Error413'
        '414':
          $ref: '#/components/responses/Error414'
        '415':
          $ref: '#/components/responses/Error415'
        '422':
          $ref: '#/components/responses/Error422'
        '429':
          $ref: '#/components/responses/Error429'
        '500':
          $ref: '#/components/responses/Error500'
        '503':
          $ref: '#/components/responses/Error503'
  /v1/fits.svg:
    post:
      operationId: fit_chart_svg
      summary: Measurements, the laws fitted to them and their residuals, as SVG
      tags:
      - charts
      parameters:
      - name: bore_uncertainty
        in: query
        description: The standard deviation of the error in the bore. The default is "0.05 mm".
        required: false
        schema:
          type: string
      - name: flow_uncertainty_percent
        in: query
        description: The standard deviation of the flow meter's bias, from 0 to 20 %. The default is 0.5.
        required: false
        schema:
          maximum: 20
          minimum: 0
          type: number
      - name: material
        in: query
        description: The pipe's material, in place of `roughness`. A fitted plugin is limited to this
          material.
        required: false
        schema:
          anyOf:
          - enum:
            - pvc
            - hdpe
            - pvc_irrigation
            - lldpe
            - drawn_tubing
            - commercial_steel
            - galvanized_iron
            - cast_iron
            - concrete
            - aluminium
            - pex
            - ductile_iron
            - fibre_cement
            - lay_flat
            type: string
          - type: string
      - name: manometer
        in: query
        description: The kind of manometer. Give `mercury` if the losses are readings of a mercury U-tube
          under water, where the head is 12.6 times the reading. Give `none` if a value in mmHg is a pressure.
        required: false
        schema:
          enum:
          - mercury
          - none
          type: string
      - name: rise
        in: query
        description: The height of the outlet's gauge above the inlet's, such as "0 m". It is used with
          `outlet_head`.
        required: false
        schema:
          type: string
      - name: diameter
        in: query
        description: The inside diameter, such as "13.6 mm", for rows without their own.
        required: false
        schema:
          type: string
      - name: length
        in: query
        description: The length between the tappings, such as "10 m", for rows without their own.
        required: false
        schema:
          type: string
      - name: temperature
        in: query
        description: The water's temperature, such as "23 °C", for rows without their own.
        required: false
        schema:
          type: string
      - name: roughness
        in: query
        description: The pipe's roughness, such as "0.0015 mm", for rows without their own.
        required: false
        schema:
          type: string
      - name: volume
        in: query
        description: The volume that was collected, such as "10 L", for rows with only a time.
        required: false
        schema:
          type: string
      - name: time
        in: query
        description: The time of collection, such as "60 s", for rows with only a volume.
        required: false
        schema:
          type: string
      - name: decimal
        in: query
        description: 'The decimal mark: `point` or `comma`. It decides how a number such as 100,000 is
          read when no other value shows the mark.'
        required: false
        schema:
          enum:
          - point
          - comma
          type: string
      - name: encoding
        in: query
        description: A text file's encoding, such as `cp1250`. UTF-8, UTF-16 and Windows-1252 are recognised
          without it.
        required: false
        schema:
          maxLength: 40
          type: string
      - name: sheet
        in: query
        description: The name of the workbook's sheet to read. The default is the first sheet that has
          the required columns.
        required: false
        schema:
          maxLength: 100
          type: string
      - name: columns
        in: query
        description: The meaning of each column title, such as "Q1=flow (L/s);Notes=ignore". A JSON object
          is also accepted.
        required: false
        schema:
          type: string
      - name: width
        in: query
        description: The width in pixels, from 320 to 2000. A PNG has twice as many pixels each way, for
          printing. The default is 960.
        required: false
        schema:
          maximum: 2000
          minimum: 320
          type: integer
      - name: height
        in: query
        description: The height in pixels, from 320 to 2000. The default is 640.
        required: false
        schema:
          maximum: 2000
          minimum: 320
          type: integer
      - name: units
        in: query
        description: The units that the warnings' messages are worded in. All else stays SI.
        required: false
        schema:
          type: string
          enum:
          - metric
          - us
      - name: Accept-Language
        in: header
        description: 'The language of the warnings'' messages: `en`, `pt` or `es`.'
        required: false
        schema:
          type: string
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/FitRequest'
            example:
              diameter: 13.6 mm
              length: 10 m
              temperature: 23 °C
              flow:
                value:
                - 300
                - 450
                - 600
                - 800
                - 1000
                unit: L/h
              head_loss:
                value:
                - 0.405
                - 0.83
                - 1.37
                - 2.31
                - 3.41
                unit: m
          text/csv:
            schema:
              type: string
            example: 'Flow (L/h),Head loss (m),Bore (mm),Length (m),Temperature (C)

              300,0.405,13.6,10,23

              600,1.37,13.6,10,23

              1000,3.41,13.6,10,24

              '
          text/tab-separated-values:
            schema:
              type: string
              format: binary
          application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
            schema:
              type: string
              format: binary
          application/vnd.ms-excel.sheet.macroenabled.12:
            schema:
              type: string
              format: binary
          application/vnd.oasis.opendocument.spreadsheet:
            schema:
              type: string
              format: binary
          application/vnd.ms-excel:
            schema:
              type: string
              format: binary
          multipart/form-data:
            schema:
              type: object
              properties:
                file:
                  type: string
                  format: binary
              required:
              - file
      responses:
        '200':
          description: Measurements, the laws fitted to them and their residuals, as SVG
          content:
            image/svg+xml:
              schema:
                type: string
                format: binary
        '400':
          $ref: '#/components/responses/Error400'
        '401':
          $ref: '#/components/responses/Error401'
        '408':
          $ref: '#/components/responses/Error408'
        '413':
          $ref: '#/components/responses/Error413'
        '414':
          $ref: '#/components/responses/Error414'
        '415':
          $ref: '#/components/responses/Error415'
        '422':
          $ref: '#/components/responses/Error422'
        '429':
          $ref: '#/components/responses/Error429'
        '500':
          $ref: '#/components/responses/Error500'
        '503':
          $ref: '#/components/responses/Error503'
  /v1/charts/{name}.png:
    get:
      operationId: get_chart_png
      summary: A Moody diagram, a map or error curves, as PNG
      tags:
      - charts
      parameters:
      - name: name
        in: path
        required: true
        schema:
          type: string
          enum:
          - moody
          - modified-moody
          - error-map
          - selection-map
          - error-curves
      - name: method
        in: query
        description: 'The friction method: `auto`, or a correlation''s id such as `colebrook`. A named
          correlation runs without the guard. The default is `auto`, but laterals, blocks and networks
          use `continuous`, which loses up to 3 % more in smooth pipe.'
        required: false
        schema:
          maxLength: 64
          minLength: 1
          type: string
          default: auto
      - name: basis
        in: query
        description: 'The scorecard that ranks correlations: `published`, `regime` or `colebrook`. The
          default is "published".'
        required: false
        schema:
          $ref: '#/components/schemas/Basis'
          default: published
      - name: candidates
        in: query
        description: A list of 1 to 200 correlation ids that `auto` may choose from.
        required: false
        schema:
          items:
            maxLength: 64
            minLength: 1
            type: string
          maxItems: 200
          minItems: 1
          type: array
      - name: max_shortfall_percent
        in: query
        description: The percentage by which `auto` may fall below the baseline, from 0 to 100. Null turns
          the guard off, both below and above the baseline. The default is 3.0.
        required: false
        schema:
          anyOf:
          - maximum: 100
            minimum: 0
            type: number
          - type: string
            enum:
            - 'null'
            - none
            - 'off'
          default: 3.0
      - name: width
        in: query
        description: The width in pixels, from 320 to 2000. A PNG has twice as many pixels each way, for
          printing. The default is 960.
        required: false
        schema:
          maximum: 2000
          minimum: 320
          type: integer
          default: 960
      - name: height
        in: query
        description: The height in pixels, from 320 to 2000. The default is 640.
        required: false
        schema:
          maximum: 2000
          minimum: 320
          type: integer
          default: 640
      - name: point
        in: query
        description: Up to 50 points to mark, each as Re:e, such as 100000:0.0001. Repeat the parameter
          for each point.
        required: false
        schema:
          items:
            examples:
            - '100000:0.0001'
            type: string
          maxItems: 50
          type: array
        example:
        - '149400:0.00046'
      - name: relative_roughness
        in: query
        description: Up to 8 relative roughnesses for the chart `error-curves`, such as 0,1e-4. Each gets
          one curve.
        required: false
        schema:
          items:
            maximum: 0.5
            minimum: 0
            type: number
          maxItems: 8
          type: array
      responses:
        '200':
          description: A Moody diagram, a map or error curves, as PNG
          content:
            image/png:
              schema:
                type: string
                format: binary
        '401':
          $ref: '#/components/responses/Error401'
        '404':
          $ref: '#/components/responses/Error404'
        '414':
          $ref: '#/components/responses/Error414'
        '422':
          $ref: '#/components/responses/Error422'
        '429':
          $ref: '#/components/responses/Error429'
        '500':
          $ref: '#/components/responses/Error500'
        '503':
          $ref: '#/components/responses/Error503'
  /v1/lateral/profile.png:
    post:
      operationId: lateral_profile_png
      summary: Pressure and flow along a lateral, as PNG
      tags:
      - charts
      parameters:
      - name: width
        in: query
        description: The width in pixels, from 320 to 2000. A PNG has twice as many pixels each way, for
          printing. The default is 960.
        required: false
        schema:
          maximum: 2000
          minimum: 320
          type: integer
          default: 960
      - name: height
        in: query
        description: The height in pixels, from 320 to 2000. The default is 640.
        required: false
        schema:
          maximum: 2000
          minimum: 320
          type: integer
          default: 640
      - name: units
        in: query
        description: 'The units of the chart: `metric` (m, L/h) or `us` (ft, psi, gph). The default is
          "metric".'
        required: false
        schema:
          enum:
          - metric
          - us
          type: string
          default: metric
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/LateralRequest'
            example:
              diameter: 13.6 mm
              material: lldpe
              spacing: 0.5 m
              inlet_head: 12 m
              emitter:
                flow: 2 L/h
                head: 10 m
                exponent: 0.5
              emitter_count: 160
      responses:
        '200':
          description: Pressure and flow along a lateral, as PNG
          content:
            image/png:
              schema:
                type: string
                format: binary
        '400':
          $ref: '#/components/responses/Error400'
        '401':
          $ref: '#/components/responses/Error401'
        '408':
          $ref: '#/components/responses/Error408'
        '413':
          $ref: '#/components/responses/Error413'
        '414':
          $ref: '#/components/responses/Error414'
        '415':
          $ref: '#/components/responses/Error415'
        '422':
          $ref: '#/components/responses/Error422'
        '429':
          $ref: '#/components/responses/Error429'
        '500':
          $ref: '#/components/responses/Error500'
        '503':
          $ref: '#/components/responses/Error503'
  /v1/pipeline/profile.png:
    post:
      operationId: pipeline_profile_png
      summary: A pipeline's grade line, as PNG
      tags:
      - charts
      parameters:
      - name: width
        in: query
        description: The width in pixels, from 320 to 2000. A PNG has twice as many pixels each way, for
          printing. The default is 960.
        required: false
        schema:
          maximum: 2000
          minimum: 320
          type: integer
          default: 960
      - name: height
        in: query
        description: The height in pixels, from 320 to 2000. The default is 640.
        required: false
        schema:
          maximum: 2000
          minimum: 320
          type: integer
          default: 640
      - name: units
        in: query
        description: 'The units of the chart: `metric` (m, L/h) or `us` (ft, psi, gph). The default is
          "metric".'
        required: false
        schema:
          enum:
          - metric
          - us
          type: string
          default: metric
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PipelineRequest'
            example:
              flow: 20 m3/h
              outlet_head: 2 bar
              pump_efficiency: 0.7
              segments:
              - diameter: 72.05 mm
                length: 200 m
                material: pvc
                rise: 6 m
                draw_off: 10 m3/h
              - diameter: 47.56 mm
                length: 200 m
                material: pvc
                fittings:
                - gate_valve
                - tee_branch
      responses:
        '200':
          description: A pipeline's grade line, as PNG
          content:
            image/png:
              schema:
                type: string
                format: binary
        '400':
          $ref: '#/components/responses/Error400'
        '401':
          $ref: '#/components/responses/Error401'
        '408':
          $ref: '#/components/responses/Error408'
        '413':
          $ref: '#/components/responses/Error413'
        '414':
          $ref: '#/components/responses/Error414'
        '415':
          $ref: '#/components/responses/Error415'
        '422':
          $ref: '#/components/responses/Error422'
        '429':
          $ref: '#/components/responses/Error429'
        '500':
          $ref: '#/components/responses/Error500'
        '503':
          $ref: '#/components/responses/Error503'
  /v1/fits.png:
    post:
      operationId: fit_chart_png
      summary: Measurements, the laws fitted to them and their residuals, as PNG
      tags:
      - charts
      parameters:
      - name: bore_uncertainty
        in: query
        description: The standard deviation of the error in the bore. The default is "0.05 mm".
        required: false
        schema:
          type: string
      - name: flow_uncertainty_percent
        in: query
        description: The standard deviation of the flow meter's bias, from 0 to 20 %. The default is 0.5.
        required: false
        schema:
          maximum: 20
          minimum: 0
          type: number
      - name: material
        in: query
        description: The pipe's material, in place of `roughness`. A fitted plugin is limited to this
          material.
        required: false
        schema:
          anyOf:
          - enum:
            - pvc
            - hdpe
            - pvc_irrigation
            - lldpe
            - drawn_tubing
            - commercial_steel
            - galvanized_iron
            - cast_iron
            - concrete
            - aluminium
            - pex
            - ductile_iron
            - fibre_cement
            - lay_flat
            type: string
          - type: string
      - name: manometer
        in: query
        description: The kind of manometer. Give `mercury` if the losses are readings of a mercury U-tube
          under water, where the head is 12.6 times the reading. Give `none` if a value in mmHg is a pressure.
        required: false
        schema:
          enum:
          - mercury
          - none
          type: string
      - name: rise
        in: query
        description: The height of the outlet's gauge above the inlet's, such as "0 m". It is used with
          `outlet_head`.
        required: false
        schema:
          type: string
      - name: diameter
        in: query
        description: The inside diameter, such as "13.6 mm", for rows without their own.
        required: false
        schema:
          type: string
      - name: length
        in: query
        description: The length between the tappings, such as "10 m", for rows without their own.
        required: false
        schema:
          type: string
      - name: temperature
        in: query
        description: The water's temperature, such as "23 °C", for rows without their own.
        required: false
        schema:
          type: string
      - name: roughness
        in: query
        description: The pipe's roughness, such as "0.0015 mm", for rows without their own.
        required: false
        schema:
          type: string
      - name: volume
        in: query
        description: The volume that was collected, such as "10 L", for rows with only a time.
        required: false
        schema:
          type: string
      - name: time
        in: query
        description: The time of collection, such as "60 s", for rows with only a volume.
        required: false
        schema:
          type: string
      - name: decimal
        in: query
        description: 'The decimal mark: `point` or `comma`. It decides how a number such as 100,000 is
          read when no other value shows the mark.'
        required: false
        schema:
          enum:
          - point
          - comma
          type: string
      - name: encoding
        in: query
        description: A text file's encoding, such as `cp1250`. UTF-8, UTF-16 and Windows-1252 are recognised
          without it.
        required: false
        schema:
          maxLength: 40
          type: string
      - name: sheet
        in: query
        description: The name of the workbook's sheet to read. The default is the first sheet that has
          the required columns.
        required: false
        schema:
          maxLength: 100
          type: string
      - name: columns
        in: query
        description: The meaning of each column title, such as "Q1=flow (L/s);Notes=ignore". A JSON object
          is also accepted.
        required: false
        schema:
          type: string
      - name: width
        in: query
        description: The width in pixels, from 320 to 2000. A PNG has twice as many pixels each way, for
          printing. The default is 960.
        required: false
        schema:
          maximum: 2000
          minimum: 320
          type: integer
      - name: height
        in: query
        description: The height in pixels, from 320 to 2000. The default is 640.
        required: false
        schema:
          maximum: 2000
          minimum: 320
          type: integer
      - name: units
        in: query
        description: The units that the warnings' messages are worded in. All else stays SI.
        required: false
        schema:
          type: string
          enum:
          - metric
          - us
      - name: Accept-Language
        in: header
        description: 'The language of the warnings'' messages: `en`, `pt` or `es`.'
        required: false
        schema:
          type: string
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/FitRequest'
            example:
              diameter: 13.6 mm
              length: 10 m
              temperature: 23 °C
              flow:
                value:
                - 300
                - 450
                - 600
                - 800
                - 1000
                unit: L/h
              head_loss:
                value:
                - 0.405
                - 0.83
                - 1.37
                - 2.31
                - 3.41
                unit: m
          text/csv:
            schema:
              type: string
            example: 'Flow (L/h),Head loss (m),Bore (mm),Length (m),Temperature (C)

              300,0.405,13.6,10,23

              600,1.37,13.6,10,23

              1000,3.41,13.6,10,24

              '
          text/tab-separated-values:
            schema:
              type: string
              format: binary
          application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
            schema:
              type: string
              format: binary
          application/vnd.ms-excel.sheet.macroenabled.12:
            schema:
              type: string
              format: binary
          application/vnd.oasis.opendocument.spreadsheet:
            schema:
              type: string
              format: binary
          application/vnd.ms-excel:
            schema:
              type: string
              format: binary
          multipart/form-data:
            schema:
              type: object
              properties:
                file:
                  type: string
                  format: binary
              required:
              - file
      responses:
        '200':
          description: Measurements, the laws fitted to them and their residuals, as PNG
          content:
            image/png:
              schema:
                type: string
                format: binary
        '400':
          $ref: '#/components/responses/Error400'
        '401':
          $ref: '#/components/responses/Error401'
        '408':
          $ref: '#/components/responses/Error408'
        '413':
          $ref: '#/components/responses/Error413'
        '414':
          $ref: '#/components/responses/Error414'
        '415':
          $ref: '#/components/responses/Error415'
        '422':
          $ref: '#/components/responses/Error422'
        '429':
          $ref: '#/components/responses/Error429'
        '500':
          $ref: '#/components/responses/Error500'
        '503':
          $ref: '#/components/responses/Error503'
  /healthz:
    get:
      operationId: health
      summary: The process answers
      tags:
      - probes
      responses:
        '200':
          description: The process answers
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Health'
        '503':
          $ref: '#/components/responses/Error503'
      security: []
  /readyz:
    get:
      operationId: ready
      summary: Correlations are loaded, and the service is not shutting down
      tags:
      - probes
      responses:
        '200':
          description: Correlations are loaded, and the service is not shutting down
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Health'
        '503':
          $ref: '#/components/responses/Error503'
      security: []
  /metrics:
    get:
      operationId: metrics
      summary: Prometheus metrics, summed over the workers
      tags:
      - probes
      responses:
        '200':
          description: Prometheus metrics, summed over the workers
          content:
            text/plain:
              schema:
                type: string
                format: binary
        '401':
          $ref: '#/components/responses/Error401'
        '503':
          $ref: '#/components/responses/Error503'
components:
  securitySchemes:
    key:
      type: http
      scheme: bearer
  responses:
    Error400:
      description: The body cannot be read.
      content:
        application/problem+json:
          schema:
            $ref: '#/components/schemas/Problem'
    Error401:
      description: The service has keys, and none of them was sent.
      content:
        application/problem+json:
          schema:
            $ref: '#/components/schemas/Problem'
    Error404:
      description: Nothing has this name.
      content:
        application/problem+json:
          schema:
            $ref: '#/components/schemas/Problem'
    Error406:
      description: No format that Accept allows is available.
      content:
        application/problem+json:
          schema:
            $ref: '#/components/schemas/Problem'
    Error408:
      description: The body did not arrive in time.
      content:
        application/problem+json:
          schema:
            $ref: '#/components/schemas/Problem'
    Error413:
      description: The request is over a limit, or needs more memory than one may use.
      content:
        application/problem+json:
          schema:
            $ref: '#/components/schemas/Problem'
    Error414:
      description: The URL is too long.
      content:
        application/problem+json:
          schema:
            $ref: '#/components/schemas/Problem'
    Error415:
      description: The body is packed, but not with gzip.
      content:
        application/problem+json:
          schema:
            $ref: '#/components/schemas/Problem'
    Error422:
      description: A field is at fault, or the problem has no answer.
      content:
        application/problem+json:
          schema:
            $ref: '#/components/schemas/Problem'
    Error429:
      description: Too many large requests are waiting, or a search would not get its time.
      content:
        application/problem+json:
          schema:
            $ref: '#/components/schemas/Problem'
    Error500:
      description: The process that was computing it crashed.
      content:
        application/problem+json:
          schema:
            $ref: '#/components/schemas/Problem'
    Error503:
      description: The request ran out of time or room, or the service is not ready or is shutting down.
      content:
        application/problem+json:
          schema:
            $ref: '#/components/schemas/Problem'
  schemas:
    Acceleration:
      description: 'Acceleration, in one of: m/s2, ft/s2.'
      anyOf:
      - type: string
      - $ref: '#/components/schemas/AccelerationValue'
    AccelerationValue:
      type: object
      properties:
        value:
          type: number
        unit:
          anyOf:
          - type: string
            enum:
            - m/s2
            - ft/s2
          - type: string
      required:
      - value
      - unit
      additionalProperties: false
    Basis:
      description: 'Whose MRE counts: the declared one, or one measured against each regime''s reference
        equation or against the baseline.'
      enum:
      - published
      - regime
      - colebrook
      type: string
    BatchPipeRequest:
      description: One pipe of a batch. What it leaves out is taken from the request.
      type: object
      properties:
        flow:
          anyOf:
          - $ref: '#/components/schemas/Flow'
            examples:
            - 10 m3/h
            x-accepted: from -100000 to 100000 m3/s
          - type: 'null'
          description: A flow such as "10 m3/h". A negative flow runs in reverse.
        velocity:
          anyOf:
          - $ref: '#/components/schemas/Velocity'
            examples:
            - 1.5 m/s
            x-accepted: from -10000 to 10000 m/s
          - type: 'null'
          description: A mean velocity such as "1.5 m/s", in place of `flow`.
        roughness:
          anyOf:
          - $ref: '#/components/schemas/Length'
            examples:
            - 0.0015 mm
            x-accepted: from 0 to 10 m
          - type: 'null'
          description: The pipe's absolute roughness, such as "0.0015 mm".
        material:
          anyOf:
          - enum:
            - pvc
            - hdpe
            - pvc_irrigation
            - lldpe
            - drawn_tubing
            - commercial_steel
            - galvanized_iron
            - cast_iron
            - concrete
            - aluminium
            - pex
            - ductile_iron
            - fibre_cement
            - lay_flat
            type: string
          - type: string
          - type: 'null'
          description: The pipe's material, in place of `roughness`. Give an id from /v1/materials or
            an everyday name.
        formula:
          anyOf:
          - $ref: '#/components/schemas/LossFormula'
          - type: string
          - type: 'null'
          description: A head-loss formula's id from /v1/formulas, such as `flamant`. The default is `darcy_weisbach`.
            If only a C or an n is given, it is `hazen_williams` or `manning`.
        formula_coefficient:
          anyOf:
          - maximum: 1000000.0
            minimum: 1.0e-12
            type: number
          - type: 'null'
          description: The coefficient of `formula`, such as Scobey's Ks. The default is the material's
            value.
        hazen_williams_c:
          anyOf:
          - maximum: 1000000.0
            minimum: 0.01
            type: number
          - type: 'null'
          description: The Hazen-Williams C, usually from 10 to 200. The default is the material's value.
        manning_n:
          anyOf:
          - maximum: 10
            minimum: 1.0e-05
            type: number
          - type: 'null'
          description: The Manning n, usually from 0.005 to 0.1. The default is the material's value.
        diameter:
          anyOf:
          - $ref: '#/components/schemas/Length'
            examples:
            - 50 mm
            x-accepted: from 1e-05 to 100 m
          - type: 'null'
          description: The inside diameter, such as "50 mm".
        size:
          anyOf:
          - maxLength: 200
            minLength: 1
            type: string
          - type: 'null'
          description: A standard pipe, such as "2 in PVC Sch 40", in place of `diameter` and `material`.
        available_diameters:
          anyOf:
          - items:
              $ref: '#/components/schemas/Length'
              examples:
              - 50 mm
              x-accepted: from 1e-05 to 100 m
            maxItems: 200
            minItems: 1
            type: array
          - type: 'null'
          description: A list of 1 to 200 bores. The smallest one that meets the limits is chosen.
        series:
          anyOf:
          - maxLength: 200
            minLength: 1
            type: string
          - type: 'null'
          description: The id or name of a pipe series, such as "PVC Sch 40", in place of `available_diameters`.
        minor_loss_coefficient:
          anyOf:
          - maximum: 1000000000000.0
            minimum: 0
            type: number
          - type: 'null'
          description: The sum of the fittings' loss coefficients K, from 0 to 1e12.
        fittings:
          anyOf:
          - items:
              anyOf:
              - enum:
                - globe_valve
                - angle_valve
                - swing_check_valve
                - gate_valve
                - short_radius_elbow
                - medium_radius_elbow
                - long_radius_elbow
                - elbow_45
                - return_bend
                - tee_run
                - tee_branch
                - square_entrance
                - exit
                - elbow_90
                - bend_90
                - bend_45
                - foot_valve
                - strainer
                - foot_valve_with_strainer
                - reducer
                - enlargement
                - projecting_entrance
                - venturi_meter
                - ball_valve
                - butterfly_valve
                type: string
              - type: string
            maxItems: 100
            type: array
          - type: string
          - type: 'null'
          description: Up to 100 fittings by id or name, such as "2 x gate valve" or "solenoid valve Kv
            40".
        minor_loss_percent:
          anyOf:
          - maximum: 1000
            minimum: 0
            type: number
          - type: 'null'
          description: The minor losses as a percentage of the friction loss, such as 10.
        equivalent_length:
          anyOf:
          - $ref: '#/components/schemas/Length'
            examples:
            - 0.5 m
            x-accepted: from 0 to 1e+07 m
          - type: 'null'
          description: The extra length of pipe that loses as much as the fittings, such as "12 m".
        fixed_loss:
          anyOf:
          - $ref: '#/components/schemas/Head'
            examples:
            - 10 m
            x-accepted: from 0 to 100000 m
          - type: 'null'
          description: A loss that is the same at any flow, such as a filter's "0.3 bar".
        head_loss:
          anyOf:
          - $ref: '#/components/schemas/Head'
            examples:
            - 5 m
            x-accepted: from -1e+07 to 1e+07 m
          - type: 'null'
          description: The head loss, including minor losses, such as "5 m", "0.5 bar" or "2 ft/100 ft".
        length:
          anyOf:
          - $ref: '#/components/schemas/Length'
            examples:
            - 200 m
            x-accepted: above 0 and up to 1e+09 m
          - type: 'null'
          description: The pipe's length, such as "200 m".
        max_velocity:
          anyOf:
          - $ref: '#/components/schemas/Velocity'
            examples:
            - 1.5 m/s
            x-accepted: from 0.001 to 10000 m/s
          - type: 'null'
          description: The maximum velocity, such as "1.5 m/s".
        method:
          anyOf:
          - maxLength: 64
            minLength: 1
            type: string
          - type: 'null'
          description: 'The friction method: `auto`, or a correlation''s id such as `colebrook`. A named
            correlation runs without the guard. The default is `auto`, but laterals, blocks and networks
            use `continuous`, which loses up to 3 % more in smooth pipe.'
        basis:
          anyOf:
          - $ref: '#/components/schemas/Basis'
          - type: 'null'
          description: 'The scorecard that ranks correlations: `published`, `regime` or `colebrook`.'
        candidates:
          anyOf:
          - items:
              maxLength: 64
              minLength: 1
              type: string
            maxItems: 200
            minItems: 1
            type: array
          - type: 'null'
          description: A list of 1 to 200 correlation ids that `auto` may choose from.
        max_shortfall_percent:
          anyOf:
          - maximum: 100
            minimum: 0
            type: number
          - type: 'null'
          description: The percentage by which `auto` may fall below the baseline, from 0 to 100. Null
            turns the guard off, both below and above the baseline.
        fluid:
          anyOf:
          - $ref: '#/components/schemas/FluidRequest'
          - type: 'null'
          description: 'The fluid, as an object such as {"temperature": "25 °C"}. The default is water
            at 20 °C.'
        gravity:
          anyOf:
          - $ref: '#/components/schemas/Acceleration'
            examples:
            - 9.81 m/s2
            x-accepted: from 0.1 to 100 m/s2
          - type: 'null'
          description: The acceleration of gravity. The default is 9.80665 m/s2.
      additionalProperties: false
    BatchWarning:
      properties:
        code:
          anyOf:
          - enum:
            - below_min_head
            - above_max_head
            - negative_pressure
            - below_vapour_pressure
            - demand_not_met
            - dry_emitters
            - below_nominal_flow
            - above_nominal_flow
            - high_flow_variation
            - regulator_starved
            - high_velocity
            - low_draw_off_head
            - cannot_flush
            - min_head_assumed
            - emitter_loss_left_out
            - length_capped
            - shorter_lines_exceed_limit
            - above_pressure_rating
            - above_pressure_rating_when_shut
            - not_checked_when_shut
            - too_hot_for_rating
            - low_npsh
            - pump_not_submerged
            - intake_above_water
            - need_not_met
            - implausible_pump_duty
            - pump_delivers_nothing
            - beyond_pump_curve
            - above_full_speed
            - no_pump_needed
            - beyond_drawdown_curve
            - rising_main_left_out
            - vapour_pressure_assumed
            - valve_below_setting
            - breaker_against_flow
            - never_open
            - nodes_shut_in
            - transitional_flow
            - far_from_baseline
            - beyond_chart
            - out_of_range
            - no_interval
            - baseline_fallback
            - hazen_williams_out_of_range
            - manning_out_of_range
            - hazen_williams_disagrees
            - manning_disagrees
            - coefficient_assumed
            - method_not_used
            - formula_not_used
            - no_exact_solution
            - multiple_solutions
            - ambiguous_number
            - nominal_diameter
            - suspicious_roughness
            - suspicious_diameter
            - suspicious_coefficient
            - suspicious_viscosity
            - suspicious_density
            - suspicious_gravity
            - suspicious_slope
            - density_assumed
            - roughness_range
            - ambiguous_size
            - grade_assumed
            - length_assumed
            - wall_assumed
            - not_proven_best
            - time_limit_reached
            - velocity_not_limited
            - far_from_estimate
            - pump_head_chosen
            - sizes_kept
            - unused_item_price
            - ambiguous_price
            - drip_tube_as_main
            - above_max_velocity
            - own_figure_differs
            - unread_column
            - doubtful_column
            - unread_note
            - price_rows_left_out
            - elevations_assumed
            - shift_assumed
            - rows_passed_over
            - class_not_rated
            - other_sheets
            - rows_left_out
            - not_turbulent
            - fields_not_used
            - temperature_assumed
            - level_assumed
            - mercury_reading
            - roughness_assumed
            - looks_like_fanning
            - roughness_not_resolved
            - roughness_within_rig_error
            - below_smooth_pipe
            - poor_fit
            - narrow_range
            - matched_for_epanet
            - left_out_for_epanet
            - renamed_for_epanet
            - epanet_differs
            - time_zero_only
            - placeholder_bores
            - ignored_line
            - unusual_line
            - epanet_versions_differ
            - manning_n_scaled
            - epanet_pump_power
            type: string
          - type: string
        message:
          type: string
        rows:
          description: The positions of the rows that it applies to, counted from 0. It is empty if the
            warning is about the whole table.
          items:
            type: integer
          type: array
        severity:
          $ref: '#/components/schemas/Severity'
          default: caution
      required:
      - code
      - message
      - rows
      - severity
      type: object
    BillItem:
      properties:
        kind:
          enum:
          - pipe
          - manifold
          - lateral
          - pump
          - valve
          - fitting
          - emitter
          type: string
        description:
          type: string
        quantity:
          type: number
        unit:
          enum:
          - m
          - each
          type: string
        price:
          anyOf:
          - type: number
          - type: 'null'
          description: The price of one unit. It is null if the item has no price.
        cost:
          anyOf:
          - type: number
          - type: 'null'
          description: The price times the quantity. It is null if the item has no price.
        stock_length_m:
          anyOf:
          - type: number
          - type: 'null'
          description: The length of one stick or roll. It is null if no list gives it.
        pieces:
          anyOf:
          - type: integer
          - type: 'null'
          description: The number of whole sticks or rolls to order. It is null without a stock length.
        order_cost:
          anyOf:
          - type: number
          - type: 'null'
          description: The cost of the whole sticks or rolls. Without a stock length, it equals `cost`.
      required:
      - kind
      - description
      - quantity
      - unit
      - price
      - cost
      - stock_length_m
      - pieces
      - order_cost
      type: object
    BillItemRequest:
      additionalProperties: false
      properties:
        kind:
          maxLength: 20
          type: string
        description:
          maxLength: 300
          type: string
        quantity:
          maximum: 1000000000000000.0
          minimum: 0
          type: number
        unit:
          enum:
          - m
          - each
          type: string
        price:
          anyOf:
          - maximum: 1000000000000000.0
            minimum: 0
            type: number
          - type: 'null'
        cost:
          anyOf:
          - maximum: 1.0e+30
            minimum: 0
            type: number
          - type: 'null'
        stock_length_m:
          anyOf:
          - exclusiveMinimum: 0
            maximum: 1000000000000000.0
            type: number
          - type: 'null'
        pieces:
          anyOf:
          - maximum: 1000000000000000
            minimum: 0
            type: integer
          - type: 'null'
        order_cost:
          anyOf:
          - maximum: 1.0e+30
            minimum: 0
            type: number
          - type: 'null'
      required:
      - kind
      - description
      - quantity
      - unit
      type: object
    BillRequest:
      additionalProperties: false
      properties:
        units:
          description: 'The units of the bill of materials: `metric` or `us`. The default is "metric".'
          enum:
          - metric
          - us
          type: string
          x-default: metric
        bill_of_materials:
          description: The bill of materials that a design returned.
          items:
            $ref: '#/components/schemas/BillItemRequest'
          maxItems: 10000
          type: array
      required:
      - bill_of_materials
      type: object
    BlockDesignRequest:
      additionalProperties: false
      description: The cheapest taper of a block's manifold, and its inlet pressure.
      properties:
        max_flow_variation_percent:
          anyOf:
          - maximum: 90
            minimum: 0.1
            type: number
          - type: 'null'
          description: The maximum flow variation, from 0.1 to 90 %. The default is 10, unless `min_eu_percent`
            is given.
        min_eu_percent:
          anyOf:
          - maximum: 100
            minimum: 10
            type: number
          - type: 'null'
          description: The minimum emission uniformity (EU), from 10 to 100 %.
        max_inlet_head:
          anyOf:
          - $ref: '#/components/schemas/Head'
            examples:
            - 10 m
            x-accepted: from 0.01 to 10000 m
          - type: 'null'
          description: The maximum pressure available at the inlet, such as "2 bar".
        units:
          description: 'The units of the bill of materials: `metric` or `us`. The default is "metric".'
          enum:
          - metric
          - us
          type: string
          x-default: metric
        series:
          anyOf:
          - items:
              maxLength: 200
              minLength: 1
              type: string
            maxItems: 20
            minItems: 1
            type: array
          - maxLength: 200
            minLength: 1
            type: string
          - type: 'null'
          description: One or more pipe series that have prices, by id or name.
        time_limit:
          description: The time limit of the search, in seconds. The best design found by then is returned.
            The default is 55. The default is 55.
          exclusiveMinimum: 0
          maximum: 1000000.0
          type: number
          x-default: 55
        choices:
          anyOf:
          - items:
              $ref: '#/components/schemas/ChoiceRequest'
            maxItems: 200
            minItems: 1
            type: array
          - type: 'null'
          description: 'A list of up to 200 objects such as {"diameter": "113 mm", "price_per_m": 7.22}.'
        prices:
          anyOf:
          - type: string
          - type: 'null'
          description: A price list as CSV, in place of `choices`.
        decimal:
          anyOf:
          - enum:
            - point
            - comma
            type: string
          - type: 'null'
          description: 'The decimal mark: `point` or `comma`. It decides how a number such as 1.950 is
            read when no other value shows the mark.'
        item_prices:
          anyOf:
          - additionalProperties:
              maximum: 1000000000.0
              minimum: 0
              type: number
            maxProperties: 2000
            type: object
          - type: 'null'
          description: 'The unit prices of other items, by name, such as {"gate valve 110 mm": 42, "emitter
            2 L/h": 0.08}.'
        max_velocity:
          anyOf:
          - $ref: '#/components/schemas/Velocity'
            examples:
            - 1.5 m/s
            x-accepted: from 0.001 to 10000 m/s
          - type: 'null'
          description: The maximum velocity in the pipes that are sized, such as "2 m/s". By default there
            is no limit.
        energy:
          anyOf:
          - $ref: '#/components/schemas/EnergyRequest'
          - type: 'null'
          description: An object with `price_per_kwh`, `hours_per_year`, `interest`, `years` and `efficiency`.
        practice:
          anyOf:
          - $ref: '#/components/schemas/PracticeRequest'
          - type: 'null'
          description: An object that sets the rules of good installation practice. Give {} for the usual
            rules.
        method:
          anyOf:
          - maxLength: 64
            minLength: 1
            type: string
          - type: 'null'
          description: A correlation's id or `auto`. It replaces the method of the network or the block.
        block:
          $ref: '#/components/schemas/BlockRequest'
          description: A block in the form that /v1/block takes. Its manifold needs no bore, and its inlet
            pressure may be left out.
      required:
      - block
      type: object
    BlockDesignResult:
      description: A manifold's taper and its inlet pressure, checked by a full solve.
      properties:
        passes:
          type: boolean
        cost:
          type: number
        pipe_cost:
          type: number
        energy_cost:
          type: number
        inlet_head_m:
          type: number
        time_limit_reached:
          type: boolean
        bill_of_materials:
          items:
            $ref: '#/components/schemas/BillItem'
          type: array
        block:
          $ref: '#/components/schemas/BlockRequest'
          description: The block with its sections and inlet pressure, in the form that /v1/block takes.
        solution:
          $ref: '#/components/schemas/BlockResult'
        warnings:
          items:
            $ref: '#/components/schemas/Notice'
          type: array
        bill_total:
          default: 0.0
          description: The sum of the bill's `order_cost`. It does not include energy.
          type: number
        unpriced:
          description: The descriptions of the items that have no price, which `bill_total` leaves out.
          items:
            type: string
          type: array
      required:
      - passes
      - cost
      - pipe_cost
      - energy_cost
      - inlet_head_m
      - time_limit_reached
      - bill_of_materials
      - block
      - solution
      - warnings
      - bill_total
      - unpriced
      type: object
    BlockLateralRequest:
      additionalProperties: false
      description: The laterals on one side. Each starts at its take-off's elevation.
      properties:
        roughness:
          anyOf:
          - $ref: '#/components/schemas/Length'
            examples:
            - 0.0015 mm
            x-accepted: from 0 to 10 m
          - type: 'null'
          description: The pipe's absolute roughness, such as "0.0015 mm".
        material:
          anyOf:
          - enum:
            - pvc
            - hdpe
            - pvc_irrigation
            - lldpe
            - drawn_tubing
            - commercial_steel
            - galvanized_iron
            - cast_iron
            - concrete
            - aluminium
            - pex
            - ductile_iron
            - fibre_cement
            - lay_flat
            type: string
          - type: string
          - type: 'null'
          description: The pipe's material, in place of `roughness`. Give an id from /v1/materials or
            an everyday name.
        formula:
          anyOf:
          - $ref: '#/components/schemas/LossFormula'
          - type: string
          - type: 'null'
          description: A head-loss formula's id from /v1/formulas, such as `flamant`. The default is `darcy_weisbach`.
            If only a C or an n is given, it is `hazen_williams` or `manning`.
        formula_coefficient:
          anyOf:
          - maximum: 1000000.0
            minimum: 1.0e-12
            type: number
          - type: 'null'
          description: The coefficient of `formula`, such as Scobey's Ks. The default is the material's
            value.
        hazen_williams_c:
          anyOf:
          - maximum: 1000000.0
            minimum: 0.01
            type: number
          - type: 'null'
          description: The Hazen-Williams C, usually from 10 to 200. The default is the material's value.
        manning_n:
          anyOf:
          - maximum: 10
            minimum: 1.0e-05
            type: number
          - type: 'null'
          description: The Manning n, usually from 0.005 to 0.1. The default is the material's value.
        diameter:
          anyOf:
          - $ref: '#/components/schemas/Length'
            examples:
            - 50 mm
            x-accepted: from 1e-05 to 100 m
          - type: 'null'
          description: The inside diameter, such as "50 mm".
        size:
          anyOf:
          - maxLength: 200
            minLength: 1
            type: string
          - type: 'null'
          description: A standard pipe, such as "2 in PVC Sch 40", in place of `diameter` and `material`.
        sections:
          anyOf:
          - items:
              $ref: '#/components/schemas/SectionRequest'
            maxItems: 50
            minItems: 1
            type: array
          - type: 'null'
          description: A list of 1 to 50 bores or sizes, in order from the inlet, in place of `diameter`.
        slope:
          anyOf:
          - maximum: 1
            minimum: -1
            type: number
          - examples:
            - -2 %
            type: string
          - type: 'null'
          description: The rise divided by the pipe's length. A negative slope, such as -0.02 or "-2 %",
            is downhill. The default is level ground.
        elevation_profile:
          anyOf:
          - items:
              $ref: '#/components/schemas/GroundPoint'
            maxItems: 20001
            minItems: 2
            type: array
          - type: 'null'
          description: A list of 2 to 20001 ground points, starting at distance 0, in place of `slope`.
        spacing:
          $ref: '#/components/schemas/Length'
          description: The distance between emitters, such as "0.5 m".
          examples:
          - 0.5 m
          x-accepted: from 0.001 to 10000 m
        first_emitter_distance:
          anyOf:
          - $ref: '#/components/schemas/Length'
            examples:
            - 0.5 m
            x-accepted: from 0 to 1e+07 m
          - type: 'null'
          description: The distance from the inlet to the first emitter. The default is one spacing.
        riser_height:
          anyOf:
          - $ref: '#/components/schemas/Length'
            examples:
            - 2 m
            x-accepted: from -100000 to 100000 m
          - type: 'null'
          description: The height of each emitter or sprinkler above the pipe, such as "3 ft".
        emitter:
          $ref: '#/components/schemas/EmitterRequest'
          description: 'An object such as {"flow": "2 L/h", "head": "10 m", "exponent": 0.5}.'
        method:
          anyOf:
          - maxLength: 64
            minLength: 1
            type: string
          - type: 'null'
          description: 'The friction method for this pipe alone: `auto` or a correlation''s id. The default
            is the request''s method.'
        emitter_count:
          anyOf:
          - maximum: 20000
            minimum: 0
            type: integer
          - items:
              maximum: 20000
              minimum: 0
              type: integer
            maxItems: 20000
            type: array
          description: The number of emitters on a lateral, from 1 to 20000, or a list with one number
            for each take-off. In a list, 0 means no lateral.
        length:
          anyOf:
          - $ref: '#/components/schemas/Length'
            examples:
            - 0.5 m
            x-accepted: from 0 to 1e+07 m
          - items:
              $ref: '#/components/schemas/Length'
              examples:
              - 0.5 m
              x-accepted: from 0 to 1e+07 m
            maxItems: 20000
            type: array
          description: The lateral's length, such as "80 m", or a list of lengths, in place of `emitter_count`.
      required:
      - spacing
      - emitter
      type: object
    BlockRequest:
      additionalProperties: false
      description: A block, solved for a given inlet pressure, mean flow or minimum pressure.
      properties:
        manifold:
          $ref: '#/components/schemas/ManifoldRequest'
          description: 'An object such as {"size": "PVC 63 mm PN 6", "lateral_count": 40, "spacing": "1.5
            m"}.'
        lateral:
          $ref: '#/components/schemas/BlockLateralRequest'
          description: An object with a lateral's pipe, spacing, ground, emitter and `emitter_count`.
        opposite_lateral:
          anyOf:
          - $ref: '#/components/schemas/OppositeLateralRequest'
          - type: 'null'
          description: The laterals on the other side. Give only the fields that differ from `lateral`.
            {} mirrors `lateral`, including its slope.
        take_off:
          anyOf:
          - $ref: '#/components/schemas/TakeOffRequest'
          - type: 'null'
          description: 'An object such as {"loss_coefficient": 2} or {"regulated_head": "1 bar"}.'
        method:
          description: 'The friction method for each pipe that has none of its own: `auto` or a correlation''s
            id. The default is `continuous`, which has no jumps in f, because some of the flows are laminar.
            In smooth pipe it loses up to 3 % more than `auto`, the default for a single pipe or a pipeline.
            The default is "continuous".'
          maxLength: 64
          minLength: 1
          type: string
          x-default: continuous
        basis:
          $ref: '#/components/schemas/Basis'
          description: 'The scorecard that ranks correlations: `published`, `regime` or `colebrook`. The
            default is "published".'
          x-default: published
        candidates:
          anyOf:
          - items:
              maxLength: 64
              minLength: 1
              type: string
            maxItems: 200
            minItems: 1
            type: array
          - type: 'null'
          description: A list of 1 to 200 correlation ids that `auto` may choose from.
        max_shortfall_percent:
          anyOf:
          - maximum: 100
            minimum: 0
            type: number
          - type: 'null'
          description: The percentage by which `auto` may fall below the baseline, from 0 to 100. Null
            turns the guard off, both below and above the baseline. The default is 3.0.
          x-default: 3.0
        fluid:
          anyOf:
          - $ref: '#/components/schemas/FluidRequest'
          - type: 'null'
          description: 'The fluid, as an object such as {"temperature": "25 °C"}. The default is water
            at 20 °C.'
        gravity:
          anyOf:
          - $ref: '#/components/schemas/Acceleration'
            examples:
            - 9.81 m/s2
            x-accepted: from 0.1 to 100 m/s2
          - type: 'null'
          description: The acceleration of gravity. The default is 9.80665 m/s2.
        uncertainty:
          anyOf:
          - type: boolean
          - $ref: '#/components/schemas/UncertaintyRequest'
          - type: 'null'
          description: 'A request for a 95 % interval. Give true, or your own ranges, such as {"scatter_percent":
            4}.'
        max_rating_percent:
          description: The percentage of a standard pipe's pressure rating that may be used, from 10 to
            100. A value of 72 allows for surge. The default is 100.
          maximum: 100
          minimum: 10
          type: number
          x-default: 100
        inlet_head:
          anyOf:
          - $ref: '#/components/schemas/Head'
            examples:
            - 10 m
            x-accepted: from 0 to 100000 m
          - type: 'null'
          description: The pressure at the manifold's inlet, such as "13 m".
        mean_flow:
          anyOf:
          - $ref: '#/components/schemas/Flow'
            examples:
            - 2 L/h
            x-accepted: from 1e-12 to 100000 m3/s
          - type: 'null'
          description: The required mean flow per emitter, in place of `inlet_head`. The inlet pressure
            is then calculated.
        min_head:
          anyOf:
          - $ref: '#/components/schemas/Head'
            examples:
            - 10 m
            x-accepted: from 0.01 to 10000 m
          - type: 'null'
          description: The required pressure at the emitter with the lowest pressure, in place of `inlet_head`.
            The inlet pressure is then calculated.
        flushing:
          anyOf:
          - $ref: '#/components/schemas/FlushingRequest'
          - type: 'null'
          description: 'The flushing conditions, such as {"velocity": "0.3 m/s"}. For a block of over
            20,000 emitters, flushing is calculated only if this is given.'
        every_emitter:
          description: Whether each lateral's row lists the pressure and flow of every emitter. The default
            is false.
          type: boolean
          x-default: false
      required:
      - manifold
      - lateral
      type: object
    BlockResult:
      description: A block, solved emitter by emitter. Heads are pressure heads.
      properties:
        passes:
          type: boolean
        inlet_flow_m3_s:
          type: number
        inlet_head_m:
          type: number
        mean_flow_m3_s:
          type: number
        min_head_m:
          description: The lowest pressure head at any emitter.
          type: number
        max_head_m:
          description: The highest pressure head at any emitter.
          type: number
        emitter_count:
          type: integer
        dry_emitter_count:
          type: integer
        uniformity:
          anyOf:
          - $ref: '#/components/schemas/Uniformity'
          - type: 'null'
          description: How evenly the emitters discharge. It is null if none of them discharges.
        extremes:
          $ref: '#/components/schemas/Extremes'
        area_m2:
          description: The irrigated area. Each emitter waters the emitter spacing times the lateral spacing.
          type: number
        application_rate_m_s:
          type: number
        application_rate_mm_h:
          type: number
        max_velocity_m_s:
          type: number
        flushing:
          anyOf:
          - $ref: '#/components/schemas/Flushing'
          - type: 'null'
        manifold:
          description: The manifold's sections. Their `emitter_count` is the number of take-offs.
          items:
            $ref: '#/components/schemas/Section'
          type: array
        laterals:
          items:
            $ref: '#/components/schemas/LateralRow'
          type: array
        method:
          type: string
        deviation_percent:
          anyOf:
          - type: number
          - type: 'null'
          description: The deviation of the friction loss from the baseline. It is null if a pipe has
            no roughness.
        deviation_grade:
          anyOf:
          - $ref: '#/components/schemas/Grade'
          - type: 'null'
        fluid:
          $ref: '#/components/schemas/Fluid'
        warnings:
          items:
            $ref: '#/components/schemas/Notice'
          type: array
        uncertainty:
          anyOf:
          - $ref: '#/components/schemas/Uncertainty'
          - type: 'null'
          description: The 95 % intervals. It is null unless they were asked for.
      required:
      - passes
      - inlet_flow_m3_s
      - inlet_head_m
      - mean_flow_m3_s
      - min_head_m
      - max_head_m
      - emitter_count
      - dry_emitter_count
      - uniformity
      - extremes
      - area_m2
      - application_rate_m_s
      - application_rate_mm_h
      - max_velocity_m_s
      - flushing
      - manifold
      - laterals
      - method
      - deviation_percent
      - deviation_grade
      - fluid
      - warnings
      - uncertainty
      type: object
    BlockShape:
      additionalProperties: false
      description: A manifold with laterals on one or both sides.
      properties:
        manifold:
          $ref: '#/components/schemas/ManifoldRequest'
          description: 'An object such as {"size": "PVC 63 mm PN 6", "lateral_count": 40, "spacing": "1.5
            m"}.'
        lateral:
          $ref: '#/components/schemas/BlockLateralRequest'
          description: An object with a lateral's pipe, spacing, ground, emitter and `emitter_count`.
        opposite_lateral:
          anyOf:
          - $ref: '#/components/schemas/OppositeLateralRequest'
          - type: 'null'
          description: The laterals on the other side. Give only the fields that differ from `lateral`.
            {} mirrors `lateral`, including its slope.
        take_off:
          anyOf:
          - $ref: '#/components/schemas/TakeOffRequest'
          - type: 'null'
          description: 'An object such as {"loss_coefficient": 2} or {"regulated_head": "1 bar"}.'
      required:
      - manifold
      - lateral
      type: object
    Check:
      description: The worst case of one check.
      properties:
        ok:
          type: boolean
        id:
          description: The id of the node or the link.
          type: string
        shift:
          anyOf:
          - type: string
          - type: 'null'
          description: The id of the shift. It is null for the state with every outlet shut.
        value:
          type: number
        limit:
          type: number
        unit:
          enum:
          - m
          - m/s
          - '%'
          type: string
        kind:
          default: node
          description: 'The kind of element that `id` names: `node`, `source`, `pipe` or `pump`.'
          type: string
      required:
      - ok
      - id
      - shift
      - value
      - limit
      - unit
      - kind
      type: object
    CheckNotMade:
      properties:
        check:
          description: The name of the check, as in `checks`.
          type: string
        ids:
          description: The ids of the pipes, pumps or nodes that were not checked.
          items:
            type: string
          type: array
        reason:
          type: string
      required:
      - check
      - ids
      - reason
      type: object
    Checks:
      description: The worst case of each check. A check is null if there is nothing to check.
      properties:
        min_head:
          anyOf:
          - $ref: '#/components/schemas/Check'
          - type: 'null'
          description: The check of minimum pressure. A node without a minimum is checked against 0 m,
            unless some node has a minimum and all pressures are above 0.
        max_head:
          anyOf:
          - $ref: '#/components/schemas/Check'
          - type: 'null'
          description: The check of maximum pressure.
        velocity:
          anyOf:
          - $ref: '#/components/schemas/Check'
          - type: 'null'
        pressure_rating:
          anyOf:
          - $ref: '#/components/schemas/Check'
          - type: 'null'
          description: The check of the ratings of the pipes, and of the manifolds and laterals at the
            nodes.
        pressure_rating_when_shut:
          anyOf:
          - $ref: '#/components/schemas/Check'
          - type: 'null'
        suction:
          anyOf:
          - $ref: '#/components/schemas/Check'
          - type: 'null'
          description: The net positive suction head (NPSH) available, against what the pump requires
            plus a margin.
        submergence:
          anyOf:
          - $ref: '#/components/schemas/Check'
          - type: 'null'
          description: The depth of a submersible pump under the water while it runs.
        outlet_flow:
          anyOf:
          - $ref: '#/components/schemas/Check'
          - type: 'null'
          description: How far an open emitter, lateral or block is above (+) or below (-) its nominal
            flow.
      type: object
      required:
      - min_head
      - max_head
      - velocity
      - pressure_rating
      - pressure_rating_when_shut
      - suction
      - submergence
      - outlet_flow
    ChoiceRequest:
      additionalProperties: false
      description: A pipe that may be bought. If it has no size, roughness or material, each pipe that
        is sized keeps its own roughness.
      properties:
        roughness:
          anyOf:
          - $ref: '#/components/schemas/Length'
            examples:
            - 0.0015 mm
            x-accepted: from 0 to 10 m
          - type: 'null'
          description: The pipe's absolute roughness, such as "0.0015 mm".
        material:
          anyOf:
          - enum:
            - pvc
            - hdpe
            - pvc_irrigation
            - lldpe
            - drawn_tubing
            - commercial_steel
            - galvanized_iron
            - cast_iron
            - concrete
            - aluminium
            - pex
            - ductile_iron
            - fibre_cement
            - lay_flat
            type: string
          - type: string
          - type: 'null'
          description: The pipe's material, in place of `roughness`. Give an id from /v1/materials or
            an everyday name.
        formula:
          anyOf:
          - $ref: '#/components/schemas/LossFormula'
          - type: string
          - type: 'null'
          description: A head-loss formula's id from /v1/formulas, such as `flamant`. The default is `darcy_weisbach`.
            If only a C or an n is given, it is `hazen_williams` or `manning`.
        formula_coefficient:
          anyOf:
          - maximum: 1000000.0
            minimum: 1.0e-12
            type: number
          - type: 'null'
          description: The coefficient of `formula`, such as Scobey's Ks. The default is the material's
            value.
        hazen_williams_c:
          anyOf:
          - maximum: 1000000.0
            minimum: 0.01
            type: number
          - type: 'null'
          description: The Hazen-Williams C, usually from 10 to 200. The default is the material's value.
        manning_n:
          anyOf:
          - maximum: 10
            minimum: 1.0e-05
            type: number
          - type: 'null'
          description: The Manning n, usually from 0.005 to 0.1. The default is the material's value.
        diameter:
          anyOf:
          - $ref: '#/components/schemas/Length'
            examples:
            - 50 mm
            x-accepted: from 1e-05 to 100 m
          - type: 'null'
          description: The inside diameter, such as "50 mm".
        size:
          anyOf:
          - maxLength: 200
            minLength: 1
            type: string
          - type: 'null'
          description: A standard pipe, such as "2 in PVC Sch 40", in place of `diameter` and `material`.
        method:
          anyOf:
          - maxLength: 64
            minLength: 1
            type: string
          - type: 'null'
          description: 'The friction method for this pipe alone: `auto` or a correlation''s id. The default
            is the request''s method.'
        price_per_m:
          anyOf:
          - maximum: 1000000000.0
            minimum: 0
            type: number
          - type: 'null'
          description: The price per metre, as a number. Use one currency for all prices. The default
            is the price in its series.
        price_per_ft:
          anyOf:
          - maximum: 1000000000.0
            minimum: 0
            type: number
          - type: 'null'
          description: The price per foot, in place of `price_per_m`.
        pressure_rating:
          anyOf:
          - $ref: '#/components/schemas/Head'
            examples:
            - 10 m
            x-accepted: from 0.01 to 10000 m
          - type: 'null'
          description: The pipe's pressure rating, such as "6 bar". The default is the rating of its `size`.
        stock_length:
          anyOf:
          - $ref: '#/components/schemas/Length'
            examples:
            - 0.5 m
            x-accepted: from 0.001 to 10000 m
          - type: 'null'
          description: The length of one stick or roll, such as "6 m". The bill then counts whole sticks
            or rolls.
        laterals_only:
          description: Whether this pipe is listed only to price laterals. It is then never chosen for
            a main or a manifold. The default is false.
          type: boolean
          x-default: false
      type: object
    ColumnReading:
      properties:
        column:
          description: Its letter, as a spreadsheet shows it.
          type: string
        title:
          type: string
        field:
          anyOf:
          - type: string
          - type: 'null'
          description: The field that the column was read as. It is null if the column was not read.
        unit:
          anyOf:
          - type: string
          - type: 'null'
          description: The column's unit. It is null if there is none, or if each cell has its own.
        note:
          anyOf:
          - type: string
          - type: 'null'
      required:
      - column
      - title
      - field
      - unit
      - note
      type: object
    Comparison:
      description: Every correlation at one point.
      properties:
        reynolds:
          type: number
        relative_roughness:
          type: number
        regime:
          $ref: '#/components/schemas/Regime'
        basis:
          $ref: '#/components/schemas/Basis'
        selected:
          description: The id that the same request to /v1/friction-factor uses.
          type: string
        selection:
          $ref: '#/components/schemas/FrictionResult'
          description: That request's whole answer.
        baseline:
          $ref: '#/components/schemas/ReferenceValue'
        reference:
          $ref: '#/components/schemas/ReferenceValue'
          description: The regime's reference equation.
        mre_reference:
          description: The id of the equation that every MRE here is against.
          type: string
        results:
          description: One row for each correlation, with the valid ones first. They are sorted by |MRE|,
            or by |deviation| if they have no MRE.
          items:
            $ref: '#/components/schemas/ComparisonRow'
          type: array
        warnings:
          items:
            $ref: '#/components/schemas/Notice'
          type: array
      required:
      - reynolds
      - relative_roughness
      - regime
      - basis
      - selected
      - selection
      - baseline
      - reference
      - mre_reference
      - results
      - warnings
      type: object
    ComparisonRow:
      properties:
        correlation:
          type: string
        darcy_friction_factor:
          anyOf:
          - type: number
          - type: 'null'
        reason:
          anyOf:
          - type: string
          - type: 'null'
          description: The reason why the correlation has no value, if it has none.
        in_range:
          type: boolean
        deviation_percent:
          anyOf:
          - type: number
          - type: 'null'
          description: The deviation of f from the baseline at this point. A negative value is below the
            baseline.
        mre_percent:
          anyOf:
          - type: number
          - type: 'null'
          description: The mean relative error (MRE). It is null if the correlation has no score in this
            regime on this basis.
        grade:
          anyOf:
          - $ref: '#/components/schemas/Grade'
          - type: 'null'
          description: The grade of the MRE.
        deviation_grade:
          anyOf:
          - $ref: '#/components/schemas/Grade'
          - type: 'null'
          description: The grade of `deviation_percent`.
      required:
      - correlation
      - darcy_friction_factor
      - reason
      - in_range
      - deviation_percent
      - mre_percent
      - grade
      - deviation_grade
      type: object
    Contribution:
      description: One input that is not known exactly, and what it does to the first of the intervals.
      properties:
        input:
          description: '`scatter`, `diameter`, `roughness`, `temperature`, `emitter_barb` or `minor_losses`.'
          type: string
        range:
          description: The range that was used. If it differs between pipes, this is the range for the
            pipe with the largest loss.
          maxItems: 2
          minItems: 2
          prefixItems:
          - type: number
          - type: number
          type: array
        unit:
          description: 'The unit of the range: `m`, `degC`, `K` for a loss coefficient, or `factor` for
            a multiple of the value used.'
          type: string
        assumed:
          description: False if the request gave the range.
          type: boolean
        share_percent:
          description: This input's share of the variance. The shares add up to 100.
          type: number
        effect:
          description: How far the 95 % interval from this input alone reaches below and above its middle,
            in the unit of the first interval.
          maxItems: 2
          minItems: 2
          prefixItems:
          - type: number
          - type: number
          type: array
      required:
      - input
      - range
      - unit
      - assumed
      - share_percent
      - effect
      type: object
    ControlRequest:
      additionalProperties: false
      description: A pressure switch.
      properties:
        link:
          anyOf:
          - maxLength: 64
            minLength: 1
            type: string
          - type: integer
          description: The id of the link that the switch acts on.
        node:
          anyOf:
          - maxLength: 64
            minLength: 1
            type: string
          - type: integer
          description: The id of the node whose pressure the switch senses.
        above:
          anyOf:
          - $ref: '#/components/schemas/Head'
            examples:
            - 10 m
            x-accepted: from -1e+07 to 1e+07 m
          - type: 'null'
          description: The pressure at or above which the switch acts.
        below:
          anyOf:
          - $ref: '#/components/schemas/Head'
            examples:
            - 10 m
            x-accepted: from -1e+07 to 1e+07 m
          - type: 'null'
          description: The pressure at or below which the switch acts.
        status:
          anyOf:
          - enum:
            - open
            - closed
            type: string
          - type: 'null'
          description: 'The status that the switch gives the link: `open` or `closed`.'
        setting:
          anyOf:
          - $ref: '#/components/schemas/Head'
            examples:
            - 30 m
            x-accepted: from -10000 to 100000 m
          - $ref: '#/components/schemas/Flow'
            examples:
            - 10 L/s
            x-accepted: from 0 to 100000 m3/s
          - type: number
          - type: 'null'
          description: A valve's setting or a pump's speed, in place of `status`.
      required:
      - link
      - node
      type: object
    CorrelationInfo:
      description: One correlation's record and scores.
      properties:
        id:
          type: string
        name:
          type: string
        equation:
          anyOf:
          - type: string
          - type: 'null'
        validity:
          $ref: '#/components/schemas/ValidityInfo'
        citation:
          type: string
        doi:
          anyOf:
          - type: string
          - type: 'null'
        note:
          anyOf:
          - type: string
          - type: 'null'
        composite:
          description: Whether it only joins other correlations. If so, `auto` considers it only when
            it is named in `candidates`.
          type: boolean
        mre_percent:
          additionalProperties:
            type: number
          description: The declared mean relative error (MRE), by regime.
          type: object
        scores:
          additionalProperties:
            additionalProperties:
              $ref: '#/components/schemas/Score'
            type: object
          description: The scores by basis, and then by regime.
          type: object
        plugin:
          type: string
      required:
      - id
      - name
      - equation
      - validity
      - citation
      - doi
      - note
      - composite
      - mre_percent
      - scores
      - plugin
      type: object
    CorrelationList:
      properties:
        correlations:
          items:
            $ref: '#/components/schemas/CorrelationInfo'
          type: array
      required:
      - correlations
      type: object
    DecimalReading:
      properties:
        mark:
          anyOf:
          - enum:
            - point
            - comma
            type: string
          - type: 'null'
        reason:
          type: string
      required:
      - mark
      - reason
      type: object
    Density:
      description: 'Density, in one of: kg/m3, g/cm3, kg/L, lb/ft3.'
      anyOf:
      - type: string
      - $ref: '#/components/schemas/DensityValue'
    DensityValue:
      type: object
      properties:
        value:
          type: number
        unit:
          anyOf:
          - type: string
            enum:
            - kg/m3
            - g/cm3
            - kg/L
            - lb/ft3
          - type: string
      required:
      - value
      - unit
      additionalProperties: false
    DesignProgress:
      description: The data of a `progress` event.
      properties:
        seconds:
          description: The time since the request joined the queue.
          type: number
        best_cost:
          anyOf:
          - type: number
          - type: 'null'
          description: The cost of the cheapest design so far that meets the limits. It is null until
            there is one.
        bound:
          anyOf:
          - type: number
          - type: 'null'
          description: A lower bound on the cost. It is null where none is known, as with loops or emitters.
        waiting:
          description: Whether the search is still waiting for its turn.
          type: boolean
      required:
      - seconds
      - best_cost
      - bound
      - waiting
      type: object
    DesignRequest:
      additionalProperties: false
      description: The cheapest sizes for a network's pipes that meet every limit in every shift.
      properties:
        units:
          description: 'The units of the bill of materials: `metric` or `us`. The default is "metric".'
          enum:
          - metric
          - us
          type: string
          x-default: metric
        series:
          anyOf:
          - items:
              maxLength: 200
              minLength: 1
              type: string
            maxItems: 20
            minItems: 1
            type: array
          - maxLength: 200
            minLength: 1
            type: string
          - type: 'null'
          description: One or more pipe series that have prices, by id or name.
        time_limit:
          description: The time limit of the search, in seconds. The best design found by then is returned.
            The default is 55. The default is 55.
          exclusiveMinimum: 0
          maximum: 1000000.0
          type: number
          x-default: 55
        split:
          description: Whether a pipe may be made of two lengths of different sizes. The default is false.
          type: boolean
          x-default: false
        keep:
          anyOf:
          - items:
              anyOf:
              - maxLength: 64
                minLength: 1
                type: string
              - type: integer
            maxItems: 150000
            type: array
          - type: 'null'
          description: The ids of pipes that already exist. They keep their sizes and cost nothing.
        rated_when_shut:
          description: Whether pipes must also be rated for the pressure with every outlet shut. The default
            is true.
          type: boolean
          x-default: true
        effort:
          description: The length of the search, as a multiple of the usual length, from 0.1 to 100. The
            default is 1.
          maximum: 100
          minimum: 0.1
          type: number
          x-default: 1
        choices:
          anyOf:
          - items:
              $ref: '#/components/schemas/ChoiceRequest'
            maxItems: 200
            minItems: 1
            type: array
          - type: 'null'
          description: 'A list of up to 200 objects such as {"diameter": "113 mm", "price_per_m": 7.22}.'
        prices:
          anyOf:
          - type: string
          - type: 'null'
          description: A price list as CSV, in place of `choices`.
        decimal:
          anyOf:
          - enum:
            - point
            - comma
            type: string
          - type: 'null'
          description: 'The decimal mark: `point` or `comma`. It decides how a number such as 100,000
            is read when no other value shows the mark.'
        item_prices:
          anyOf:
          - additionalProperties:
              maximum: 1000000000.0
              minimum: 0
              type: number
            maxProperties: 2000
            type: object
          - type: 'null'
          description: 'The unit prices of other items, by name, such as {"gate valve 110 mm": 42, "emitter
            2 L/h": 0.08}.'
        max_velocity:
          anyOf:
          - $ref: '#/components/schemas/Velocity'
            examples:
            - 1.5 m/s
            x-accepted: from 0.001 to 10000 m/s
          - type: 'null'
          description: The maximum velocity in the pipes that are sized, such as "2 m/s". By default there
            is no limit.
        energy:
          anyOf:
          - $ref: '#/components/schemas/EnergyRequest'
          - type: 'null'
          description: An object with `price_per_kwh`, `hours_per_year`, `interest`, `years` and `efficiency`.
        practice:
          anyOf:
          - $ref: '#/components/schemas/PracticeRequest'
          - type: 'null'
          description: An object that sets the rules of good installation practice. Give {} for the usual
            rules.
        method:
          anyOf:
          - maxLength: 64
            minLength: 1
            type: string
          - type: 'null'
          description: A correlation's id or `auto`. It replaces the method of the network or the block.
        encoding:
          anyOf:
          - maxLength: 40
            type: string
          - type: 'null'
          description: A text file's encoding, such as `cp1250`. UTF-8, UTF-16 and Windows-1252 are recognised
            without it.
        sheet:
          anyOf:
          - maxLength: 100
            type: string
          - type: 'null'
          description: The name of the workbook's sheet to read. The default is the first sheet that has
            the required columns.
        columns:
          anyOf:
          - type: string
          - type: 'null'
          description: The meaning of each column title, such as "Q1=flow (L/s);Notes=ignore". A JSON
            object is also accepted.
        source_level:
          anyOf:
          - $ref: '#/components/schemas/Length'
            examples:
            - 2 m
            x-accepted: from -100000 to 100000 m
          - type: 'null'
          description: The water level of the source in a table of reaches, such as "52 m".
        source_head:
          anyOf:
          - $ref: '#/components/schemas/Head'
            examples:
            - 10 m
            x-accepted: from -1e+07 to 1e+07 m
          - type: 'null'
          description: The pressure added to the source's water level in a table of reaches, as at a pump
            or a hydrant.
        source:
          anyOf:
          - maxLength: 64
            minLength: 1
            type: string
          - type: integer
          - type: 'null'
          description: The id of the source in a table of reaches. The default is the one node that no
            pipe feeds.
        material:
          anyOf:
          - enum:
            - pvc
            - hdpe
            - pvc_irrigation
            - lldpe
            - drawn_tubing
            - commercial_steel
            - galvanized_iron
            - cast_iron
            - concrete
            - aluminium
            - pex
            - ductile_iron
            - fibre_cement
            - lay_flat
            type: string
          - type: string
          - type: 'null'
          description: The material of a table's pipes that name none. It may include a class, such as
            "PVC PN 6".
        roughness:
          anyOf:
          - $ref: '#/components/schemas/Length'
            examples:
            - 0.0015 mm
            x-accepted: from 0 to 10 m
          - type: 'null'
          description: The roughness of a table's pipes that have none of their own.
        network:
          anyOf:
          - $ref: '#/components/schemas/NetworkRequest'
          - type: string
          description: A network in the form that /v1/network takes, or the text of a CSV or EPANET file.
            Its pipes need no bores.
        min_head:
          anyOf:
          - $ref: '#/components/schemas/Head'
            examples:
            - 10 m
            x-accepted: from -1e+07 to 1e+07 m
          - type: 'null'
          description: The minimum pressure at each node that has none of its own, such as "20 m".
        max_head:
          anyOf:
          - $ref: '#/components/schemas/Head'
            examples:
            - 10 m
            x-accepted: from -1e+07 to 1e+07 m
          - type: 'null'
          description: The maximum pressure at each node that has none of its own.
      required:
      - network
      type: object
    DesignResult:
      description: The cheapest sizes that were found, checked by a full solve.
      properties:
        passes:
          type: boolean
        cost:
          description: The cost of the pipes and the energy, in the currency of the prices.
          type: number
        pipe_cost:
          type: number
        energy_cost:
          type: number
        optimality:
          description: How sure the optimum is. With `proven`, no design is cheaper. With `bounded`, `gap_percent`
            limits the possible saving. With `not_proven`, the design is good, but a cheaper one may exist.
          enum:
          - proven
          - bounded
          - not_proven
          type: string
        gap_percent:
          anyOf:
          - type: number
          - type: 'null'
          description: The largest saving that any other design could make. It is null where flows depend
            on the sizes.
        time_limit_reached:
          type: boolean
        governing:
          anyOf:
          - $ref: '#/components/schemas/Governing'
          - type: 'null'
          description: The limit that the design comes nearest to. It is null if every pipe has its cheapest
            size.
        pipes:
          items:
            $ref: '#/components/schemas/SizedPipe'
          type: array
        pumps:
          description: The pumps whose heads were chosen.
          items:
            $ref: '#/components/schemas/PumpHead'
          type: array
        bill_of_materials:
          items:
            $ref: '#/components/schemas/BillItem'
          type: array
        network:
          $ref: '#/components/schemas/NetworkRequest'
          description: The sized network, in the form that /v1/network takes.
        solution:
          $ref: '#/components/schemas/NetworkResult'
        warnings:
          items:
            $ref: '#/components/schemas/Notice'
          type: array
        bill_total:
          default: 0.0
          description: The sum of the bill's `order_cost`. It does not include energy.
          type: number
        unpriced:
          description: The descriptions of the items that have no price, which `bill_total` leaves out.
          items:
            type: string
          type: array
        columns:
          anyOf:
          - items:
              $ref: '#/components/schemas/SheetColumnReading'
            type: array
          - type: 'null'
          description: How each column was read. It is null unless the network came as tables.
        decimal:
          anyOf:
          - $ref: '#/components/schemas/DecimalReading'
          - type: 'null'
          description: The decimal mark that was used. It is null unless the network came as tables.
      required:
      - passes
      - cost
      - pipe_cost
      - energy_cost
      - optimality
      - gap_percent
      - time_limit_reached
      - governing
      - pipes
      - pumps
      - bill_of_materials
      - network
      - solution
      - warnings
      - bill_total
      - unpriced
      - columns
      - decimal
      type: object
    DiameterRequest:
      additionalProperties: false
      description: Diameter from flow, and a limit on head loss, on velocity or on both.
      properties:
        flow:
          anyOf:
          - $ref: '#/components/schemas/Flow'
            examples:
            - 10 m3/h
            x-accepted: from -100000 to 100000 m3/s
          - type: 'null'
          description: A flow such as "10 m3/h". A negative flow runs in reverse.
        velocity:
          anyOf:
          - $ref: '#/components/schemas/Velocity'
            examples:
            - 1.5 m/s
            x-accepted: from -10000 to 10000 m/s
          - type: 'null'
          description: A mean velocity such as "1.5 m/s", in place of `flow`.
        roughness:
          anyOf:
          - $ref: '#/components/schemas/Length'
            examples:
            - 0.0015 mm
            x-accepted: from 0 to 10 m
          - type: 'null'
          description: The pipe's absolute roughness, such as "0.0015 mm".
        material:
          anyOf:
          - enum:
            - pvc
            - hdpe
            - pvc_irrigation
            - lldpe
            - drawn_tubing
            - commercial_steel
            - galvanized_iron
            - cast_iron
            - concrete
            - aluminium
            - pex
            - ductile_iron
            - fibre_cement
            - lay_flat
            type: string
          - type: string
          - type: 'null'
          description: The pipe's material, in place of `roughness`. Give an id from /v1/materials or
            an everyday name.
        formula:
          anyOf:
          - $ref: '#/components/schemas/LossFormula'
          - type: string
          - type: 'null'
          description: A head-loss formula's id from /v1/formulas, such as `flamant`. The default is `darcy_weisbach`.
            If only a C or an n is given, it is `hazen_williams` or `manning`.
        formula_coefficient:
          anyOf:
          - maximum: 1000000.0
            minimum: 1.0e-12
            type: number
          - type: 'null'
          description: The coefficient of `formula`, such as Scobey's Ks. The default is the material's
            value.
        hazen_williams_c:
          anyOf:
          - maximum: 1000000.0
            minimum: 0.01
            type: number
          - type: 'null'
          description: The Hazen-Williams C, usually from 10 to 200. The default is the material's value.
        manning_n:
          anyOf:
          - maximum: 10
            minimum: 1.0e-05
            type: number
          - type: 'null'
          description: The Manning n, usually from 0.005 to 0.1. The default is the material's value.
        available_diameters:
          anyOf:
          - items:
              $ref: '#/components/schemas/Length'
              examples:
              - 50 mm
              x-accepted: from 1e-05 to 100 m
            maxItems: 200
            minItems: 1
            type: array
          - type: 'null'
          description: A list of 1 to 200 bores. The smallest one that meets the limits is chosen.
        series:
          anyOf:
          - maxLength: 200
            minLength: 1
            type: string
          - type: 'null'
          description: The id or name of a pipe series, such as "PVC Sch 40", in place of `available_diameters`.
        minor_loss_coefficient:
          description: The sum of the fittings' loss coefficients K, from 0 to 1e12. The default is 0.
          maximum: 1000000000000.0
          minimum: 0
          type: number
          x-default: 0
        fittings:
          anyOf:
          - items:
              anyOf:
              - enum:
                - globe_valve
                - angle_valve
                - swing_check_valve
                - gate_valve
                - short_radius_elbow
                - medium_radius_elbow
                - long_radius_elbow
                - elbow_45
                - return_bend
                - tee_run
                - tee_branch
                - square_entrance
                - exit
                - elbow_90
                - bend_90
                - bend_45
                - foot_valve
                - strainer
                - foot_valve_with_strainer
                - reducer
                - enlargement
                - projecting_entrance
                - venturi_meter
                - ball_valve
                - butterfly_valve
                type: string
              - type: string
            maxItems: 100
            type: array
          - type: string
          - type: 'null'
          description: Up to 100 fittings by id or name, such as "2 x gate valve" or "solenoid valve Kv
            40".
        minor_loss_percent:
          description: The minor losses as a percentage of the friction loss, such as 10. The default
            is 0.
          maximum: 1000
          minimum: 0
          type: number
          x-default: 0
        equivalent_length:
          anyOf:
          - $ref: '#/components/schemas/Length'
            examples:
            - 0.5 m
            x-accepted: from 0 to 1e+07 m
          - type: 'null'
          description: The extra length of pipe that loses as much as the fittings, such as "12 m".
        fixed_loss:
          anyOf:
          - $ref: '#/components/schemas/Head'
            examples:
            - 10 m
            x-accepted: from 0 to 100000 m
          - type: 'null'
          description: A loss that is the same at any flow, such as a filter's "0.3 bar".
        head_loss:
          anyOf:
          - $ref: '#/components/schemas/Head'
            examples:
            - 5 m
            x-accepted: from -1e+07 to 1e+07 m
          - type: 'null'
          description: The head loss, including minor losses, such as "5 m", "0.5 bar" or "2 ft/100 ft".
        length:
          anyOf:
          - $ref: '#/components/schemas/Length'
            examples:
            - 200 m
            x-accepted: above 0 and up to 1e+09 m
          - type: 'null'
          description: The pipe's length, such as "200 m".
        max_velocity:
          anyOf:
          - $ref: '#/components/schemas/Velocity'
            examples:
            - 1.5 m/s
            x-accepted: from 0.001 to 10000 m/s
          - type: 'null'
          description: The maximum velocity, such as "1.5 m/s".
        method:
          description: 'The friction method: `auto`, or a correlation''s id such as `colebrook`. A named
            correlation runs without the guard. The default is `auto`, but laterals, blocks and networks
            use `continuous`, which loses up to 3 % more in smooth pipe.'
          maxLength: 64
          minLength: 1
          type: string
          x-default: auto
        basis:
          $ref: '#/components/schemas/Basis'
          description: 'The scorecard that ranks correlations: `published`, `regime` or `colebrook`. The
            default is "published".'
          x-default: published
        candidates:
          anyOf:
          - items:
              maxLength: 64
              minLength: 1
              type: string
            maxItems: 200
            minItems: 1
            type: array
          - type: 'null'
          description: A list of 1 to 200 correlation ids that `auto` may choose from.
        max_shortfall_percent:
          anyOf:
          - maximum: 100
            minimum: 0
            type: number
          - type: 'null'
          description: The percentage by which `auto` may fall below the baseline, from 0 to 100. Null
            turns the guard off, both below and above the baseline. The default is 3.0.
          x-default: 3.0
        fluid:
          anyOf:
          - $ref: '#/components/schemas/FluidRequest'
          - type: 'null'
          description: 'The fluid, as an object such as {"temperature": "25 °C"}. The default is water
            at 20 °C.'
        gravity:
          anyOf:
          - $ref: '#/components/schemas/Acceleration'
            examples:
            - 9.81 m/s2
            x-accepted: from 0.1 to 100 m/s2
          - type: 'null'
          description: The acceleration of gravity. The default is 9.80665 m/s2.
        uncertainty:
          anyOf:
          - type: boolean
          - $ref: '#/components/schemas/UncertaintyRequest'
          - type: 'null'
          description: 'A request for a 95 % interval. Give true, or your own ranges, such as {"scatter_percent":
            4}.'
      type: object
    DrawnCurve:
      description: A pump's curve at full speed, as the solver takes it.
      properties:
        pump:
          type: string
        flow_m3_s:
          items:
            type: number
          type: array
        head_m:
          items:
            type: number
          type: array
      required:
      - pump
      - flow_m3_s
      - head_m
      type: object
    DrawnLink:
      properties:
        id:
          type: string
        kind:
          enum:
          - pipe
          - pump
          - valve
          type: string
        ends:
          description: The ids of its `from` and its `to`.
          maxItems: 2
          minItems: 2
          prefixItems:
          - type: string
          - type: string
          type: array
        vertices:
          items:
            maxItems: 2
            minItems: 2
            prefixItems:
            - type: number
            - type: number
            type: array
          type: array
      required:
      - id
      - kind
      - ends
      - vertices
      type: object
    DrawnNode:
      properties:
        id:
          type: string
        kind:
          enum:
          - source
          - node
          type: string
        x:
          description: The x coordinate that was given, or else one laid out from the distances along
            the pipes.
          type: number
        y:
          description: The y coordinate that was given, or else one laid out from the distances along
            the pipes.
          type: number
        has_outlet:
          type: boolean
      required:
      - id
      - kind
      - x
      - y
      - has_outlet
      type: object
    DynamicViscosity:
      description: 'Dynamic viscosity, in one of: Pa.s, cP, mPa.s.'
      anyOf:
      - type: string
      - $ref: '#/components/schemas/DynamicViscosityValue'
    DynamicViscosityValue:
      type: object
      properties:
        value:
          type: number
        unit:
          anyOf:
          - type: string
            enum:
            - Pa.s
            - cP
            - mPa.s
          - type: string
      required:
      - value
      - unit
      additionalProperties: false
    EfficiencyPoint:
      additionalProperties: false
      properties:
        flow:
          $ref: '#/components/schemas/Flow'
          description: A flow such as "10 m3/h".
          examples:
          - 10 m3/h
          x-accepted: from 0 to 100000 m3/s
        efficiency:
          anyOf:
          - maximum: 1
            minimum: 0
            type: number
          - examples:
            - 70 %
            type: string
          description: The efficiency at that flow, such as 0.7 or "70 %".
      required:
      - flow
      - efficiency
      type: object
    EmitterRequest:
      additionalProperties: false
      description: An emitter that discharges q = flow (H/head)^exponent, or q = k H^x.
      properties:
        flow:
          anyOf:
          - $ref: '#/components/schemas/Flow'
            examples:
            - 2 L/h
            x-accepted: from 1e-12 to 100000 m3/s
          - type: 'null'
          description: The nominal flow, such as "2 L/h". For drip tape, it may be a flow per length,
            such as "0.45 gpm/100 ft".
        head:
          anyOf:
          - $ref: '#/components/schemas/Head'
            examples:
            - 10 m
            x-accepted: from 0.01 to 10000 m
          - type: 'null'
          description: The pressure at which the emitter discharges its nominal flow, such as "10 m".
        exponent:
          anyOf:
          - maximum: 1
            minimum: 0
            type: number
          - type: 'null'
          description: The emitter exponent, from 0 to 1. It is about 0.5 for an orifice, and 0 to 0.1
            for a compensating emitter.
        k:
          anyOf:
          - exclusiveMinimum: 0
            maximum: 1000000000.0
            type: number
          - type: 'null'
          description: The maker's k in q = k H^x, in place of `flow`. It needs `flow_unit` and `head_unit`.
        x:
          anyOf:
          - maximum: 1
            minimum: 0
            type: number
          - type: 'null'
          description: Another name for `exponent`.
        flow_unit:
          anyOf:
          - enum:
            - m3/s
            - m3/min
            - m3/h
            - m3/d
            - L/s
            - L/min
            - L/h
            - L/d
            - mL/s
            - mL/min
            - mL/h
            - ML/d
            - gpm
            - gph
            - gpd
            - MGD
            - cfs
            - cfm
            - ac-ft/d
            - ac-in/h
            - igpm
            type: string
          - type: string
          - type: 'null'
          description: The unit of q in q = k H^x, such as "L/h".
        head_unit:
          anyOf:
          - enum:
            - m
            - cm
            - mm
            - ft
            - in
            - mca
            - mH2O
            - cmH2O
            - mmH2O
            - ftH2O
            - inH2O
            - Pa
            - kPa
            - MPa
            - mbar
            - bar
            - atm
            - psi
            - kgf/cm2
            - mmHg
            - inHg
            type: string
          - type: string
          - type: 'null'
          description: The unit of H in q = k H^x, such as "m", "kPa" or "psi".
        min_head:
          anyOf:
          - $ref: '#/components/schemas/Head'
            examples:
            - 10 m
            x-accepted: from 0.01 to 10000 m
          - type: 'null'
          description: The minimum working pressure of a compensating emitter. Below it, the emitter acts
            as an orifice.
        max_head:
          anyOf:
          - $ref: '#/components/schemas/Head'
            examples:
            - 10 m
            x-accepted: from 0.01 to 10000 m
          - type: 'null'
          description: The maximum pressure of the emitter or its tape, such as "4 bar".
        loss_coefficient:
          description: The loss coefficient K of the emitter's barb, from 0 to 1000. It applies to the
            segment before the emitter. A drip line without it gets a caution. The default is 0.
          maximum: 1000
          minimum: 0
          type: number
          x-default: 0
        equivalent_length:
          anyOf:
          - $ref: '#/components/schemas/Length'
            examples:
            - 0.5 m
            x-accepted: from 0 to 1e+07 m
          - type: 'null'
          description: The extra length of pipe that loses as much as one barb, such as "0.1 m", in place
            of `loss_coefficient`.
        variation_coefficient:
          anyOf:
          - maximum: 0.75
            minimum: 0
            type: number
          - examples:
            - 5 %
            type: string
          description: The maker's coefficient of variation (Cv), from 0 to 0.75, such as 0.05 or "5 %".
            It is used for emission uniformity (EU). The default is 0.
          x-default: 0
        per_plant:
          description: The number of emitters per plant, from 1 to 1000. It is used for emission uniformity
            (EU). The default is 1.
          maximum: 1000
          minimum: 1
          type: number
          x-default: 1
      type: object
    EnergyRequest:
      additionalProperties: false
      description: The cost of pumping. When it is given, the design also chooses the pumps' heads.
      properties:
        price_per_kwh:
          description: The price of one kWh, as a number in the same currency as the pipes.
          maximum: 1000000000.0
          minimum: 0
          type: number
        hours_per_year:
          description: The hours of operation per year, for all shifts together, from 0 to 8784. The shifts
            share them equally, or in proportion to their `hours`.
          maximum: 8784
          minimum: 0
          type: number
        interest:
          anyOf:
          - maximum: 0.9
            minimum: -0.2
            type: number
          - examples:
            - 8 %
            type: string
          description: The yearly interest rate, minus any yearly rise in the price of energy, such as
            0.08 or "8 %".
        years:
          description: The number of years over which energy is counted, from 1 to 100.
          maximum: 100
          minimum: 1
          type: number
        efficiency:
          anyOf:
          - maximum: 1
            minimum: 0.01
            type: number
          - examples:
            - 70 %
            type: string
          - type: 'null'
          description: The efficiency of pump and motor together, such as "70 %". The default is each
            pump's own efficiency.
        pumps:
          anyOf:
          - items:
              anyOf:
              - maxLength: 64
                minLength: 1
                type: string
              - type: integer
            maxItems: 150000
            type: array
          - type: 'null'
          description: The ids of the pumps whose heads are chosen. The default is the pumps without a
            curve. If every pump has a curve, the head of every pump is chosen.
        head_per_shift:
          description: Whether each shift may have its own pump head, as with a variable-speed drive.
            The default is false.
          type: boolean
          x-default: false
      required:
      - price_per_kwh
      - hours_per_year
      - interest
      - years
      type: object
    ErrorStatistics:
      description: A correlation's errors over a set of points. The figures are null if no point counts.
      properties:
        count:
          type: integer
        out_of_range_count:
          type: integer
        failed_count:
          description: The number of points that should count, but where the correlation has no value.
          type: integer
        mean_percent:
          anyOf:
          - type: number
          - type: 'null'
        mean_absolute_percent:
          anyOf:
          - type: number
          - type: 'null'
        standard_deviation_percent:
          anyOf:
          - type: number
          - type: 'null'
          description: The standard deviation of the signed errors, with n - 1. It is null for a single
            point.
        rms_percent:
          anyOf:
          - type: number
          - type: 'null'
        min_percent:
          anyOf:
          - type: number
          - type: 'null'
        max_percent:
          anyOf:
          - type: number
          - type: 'null'
        grade:
          anyOf:
          - $ref: '#/components/schemas/Grade'
          - type: 'null'
          description: The grade of the mean absolute error.
      required:
      - count
      - out_of_range_count
      - failed_count
      - mean_percent
      - mean_absolute_percent
      - standard_deviation_percent
      - rms_percent
      - min_percent
      - max_percent
      - grade
      type: object
    EvaluationRequest:
      additionalProperties: false
      description: Points to rank the correlations on.
      properties:
        material:
          anyOf:
          - enum:
            - pvc
            - hdpe
            - pvc_irrigation
            - lldpe
            - drawn_tubing
            - commercial_steel
            - galvanized_iron
            - cast_iron
            - concrete
            - aluminium
            - pex
            - ductile_iron
            - fibre_cement
            - lay_flat
            type: string
          - type: string
          - type: 'null'
          description: The pipe's material, in place of `roughness`. A fitted plugin is limited to this
            material.
        manometer:
          anyOf:
          - enum:
            - mercury
            - none
            type: string
          - type: 'null'
          description: The kind of manometer. Give `mercury` if the losses are readings of a mercury U-tube
            under water, where the head is 12.6 times the reading. Give `none` if a value in mmHg is a
            pressure.
        rise:
          anyOf:
          - $ref: '#/components/schemas/Length'
            examples:
            - 2 m
            x-accepted: from -100000 to 100000 m
          - type: 'null'
          description: The height of the outlet's gauge above the inlet's, such as "0 m". It is used with
            `outlet_head`.
        reynolds:
          anyOf:
          - items:
              type:
              - number
              - 'null'
            type: array
          - type: number
          - type: 'null'
          description: A list of Reynolds numbers, or one number for all points. You may give the laboratory's
            readings instead.
        relative_roughness:
          anyOf:
          - items:
              type:
              - number
              - 'null'
            type: array
          - type: number
          - type: 'null'
          description: A list of relative roughnesses, or one value for all points.
        darcy_friction_factor:
          anyOf:
          - items:
              type:
              - number
              - 'null'
            type: array
          - type: number
          - type: 'null'
          description: A list of measured Darcy friction factors.
        fanning_friction_factor:
          anyOf:
          - items:
              type:
              - number
              - 'null'
            type: array
          - type: number
          - type: 'null'
          description: A list of measured Fanning friction factors, in place of `darcy_friction_factor`.
            Fanning's factor is a quarter of Darcy's.
        flow:
          anyOf:
          - items:
              $ref: '#/components/schemas/Flow'
            type: array
          - $ref: '#/components/schemas/Flow'
          - $ref: '#/components/schemas/QuantityColumn'
          - type: 'null'
          description: 'The flows, such as ["300 L/h", "450 L/h"] or {"value": [300, 450], "unit": "L/h"}.'
        velocity:
          anyOf:
          - items:
              $ref: '#/components/schemas/Velocity'
            type: array
          - $ref: '#/components/schemas/Velocity'
          - $ref: '#/components/schemas/QuantityColumn'
          - type: 'null'
          description: The mean velocities, in place of `flow`.
        volume:
          anyOf:
          - items:
              $ref: '#/components/schemas/Volume'
            type: array
          - $ref: '#/components/schemas/Volume'
          - $ref: '#/components/schemas/QuantityColumn'
          - type: 'null'
          description: The volumes collected, or one volume for all points. With `time`, they replace
            `flow`.
        time:
          anyOf:
          - items:
              $ref: '#/components/schemas/Time'
            type: array
          - $ref: '#/components/schemas/Time'
          - $ref: '#/components/schemas/QuantityColumn'
          - type: 'null'
          description: The times taken to collect the volumes, or one time for all points.
        head_loss:
          anyOf:
          - items:
              $ref: '#/components/schemas/Head'
            type: array
          - $ref: '#/components/schemas/Head'
          - $ref: '#/components/schemas/QuantityColumn'
          - type: 'null'
          description: The heads or pressures lost between the tappings. Gradients such as "0.05 m/m"
            are also accepted.
        inlet_head:
          anyOf:
          - items:
              $ref: '#/components/schemas/Head'
            type: array
          - $ref: '#/components/schemas/Head'
          - $ref: '#/components/schemas/QuantityColumn'
          - type: 'null'
          description: The heads or pressures at the upstream tapping. With `outlet_head`, they replace
            `head_loss`.
        outlet_head:
          anyOf:
          - items:
              $ref: '#/components/schemas/Head'
            type: array
          - $ref: '#/components/schemas/Head'
          - $ref: '#/components/schemas/QuantityColumn'
          - type: 'null'
          description: The heads or pressures at the downstream tapping.
        diameter:
          anyOf:
          - items:
              $ref: '#/components/schemas/Length'
            type: array
          - $ref: '#/components/schemas/Length'
          - $ref: '#/components/schemas/QuantityColumn'
          - type: 'null'
          description: The inside diameters, or one for all points, such as "13.6 mm".
        length:
          anyOf:
          - items:
              $ref: '#/components/schemas/Length'
            type: array
          - $ref: '#/components/schemas/Length'
          - $ref: '#/components/schemas/QuantityColumn'
          - type: 'null'
          description: The lengths between the tappings, or one length for all points.
        temperature:
          anyOf:
          - items:
              $ref: '#/components/schemas/Temperature'
            type: array
          - $ref: '#/components/schemas/Temperature'
          - $ref: '#/components/schemas/QuantityColumn'
          - type: 'null'
          description: The water temperatures, or one temperature for all points.
        kinematic_viscosity:
          anyOf:
          - items:
              $ref: '#/components/schemas/KinematicViscosity'
            type: array
          - $ref: '#/components/schemas/KinematicViscosity'
          - $ref: '#/components/schemas/QuantityColumn'
          - type: 'null'
          description: The kinematic viscosities, or one for all points, in place of `temperature`.
        roughness:
          anyOf:
          - items:
              $ref: '#/components/schemas/Length'
            type: array
          - $ref: '#/components/schemas/Length'
          - $ref: '#/components/schemas/QuantityColumn'
          - type: 'null'
          description: The roughnesses, or one for all points, in place of `relative_roughness`.
        measurements:
          anyOf:
          - items:
              $ref: '#/components/schemas/MeasurementRequest'
            type: array
          - type: 'null'
          description: A list with one object for each point, in place of separate lists. An object may
            have any of the fields that take a list.
        reference:
          anyOf:
          - maxLength: 64
            minLength: 1
            type: string
          - type: 'null'
          description: 'The reference to compare with when there is no measured f: `baseline`, `regime`
            or a correlation''s id. The default is `baseline`.'
        out_of_range:
          description: 'Whether points outside a correlation''s range count in its score: `include` or
            `exclude`. The default is "include".'
          enum:
          - include
          - exclude
          type: string
          x-default: include
      type: object
    EvaluationResult:
      description: Every correlation, ranked on the caller's points.
      properties:
        reference:
          type: string
        convention:
          type: string
        count:
          type: integer
        winners:
          additionalProperties:
            anyOf:
            - type: string
            - type: 'null'
          type: object
        results:
          items:
            $ref: '#/components/schemas/EvaluationRow'
          type: array
        warnings:
          items:
            $ref: '#/components/schemas/Notice'
          type: array
        errors:
          description: The rows that were left out.
          items:
            $ref: '#/components/schemas/RowError'
          type: array
        formulas:
          items:
            $ref: '#/components/schemas/FormulaRow'
          type: array
        columns:
          anyOf:
          - items:
              $ref: '#/components/schemas/ColumnReading'
            type: array
          - type: 'null'
        decimal:
          anyOf:
          - $ref: '#/components/schemas/DecimalReading'
          - type: 'null'
        lines_passed_over:
          anyOf:
          - items:
              type: integer
            type: array
          - type: 'null'
      required:
      - reference
      - convention
      - count
      - winners
      - results
      - warnings
      - errors
      - formulas
      - columns
      - decimal
      - lines_passed_over
      type: object
    EvaluationRow:
      properties:
        rank:
          type: integer
        correlation:
          description: A correlation's id, or `auto` for the choice that is made by default.
          type: string
        overall:
          $ref: '#/components/schemas/ErrorStatistics'
        by_regime:
          additionalProperties:
            $ref: '#/components/schemas/ErrorStatistics'
          type: object
      required:
      - rank
      - correlation
      - overall
      - by_regime
      type: object
    Extremes:
      properties:
        min_head:
          $ref: '#/components/schemas/Place'
        max_head:
          $ref: '#/components/schemas/Place'
        min_flow:
          $ref: '#/components/schemas/Place'
        max_flow:
          $ref: '#/components/schemas/Place'
      required:
      - min_head
      - max_head
      - min_flow
      - max_flow
      type: object
    Fault:
      description: One thing wrong with an input.
      properties:
        field:
          description: The path to the field, such as `segments.0.diameter`.
          type: string
        message:
          description: What is wrong, and what is accepted. Its wording may change.
          type: string
        code:
          default: invalid_value
          description: The kind of fault, for programs to match on, such as `missing`. More may be added.
          type: string
        id:
          anyOf:
          - type: string
          - type: 'null'
          description: The id of the node, source, pipe, pump, valve or shift that the field belongs to,
            if any.
      required:
      - field
      - message
      - code
      - id
      type: object
    FitRequest:
      additionalProperties: false
      description: Measurements to fit a roughness, a C and a power law to.
      properties:
        material:
          anyOf:
          - enum:
            - pvc
            - hdpe
            - pvc_irrigation
            - lldpe
            - drawn_tubing
            - commercial_steel
            - galvanized_iron
            - cast_iron
            - concrete
            - aluminium
            - pex
            - ductile_iron
            - fibre_cement
            - lay_flat
            type: string
          - type: string
          - type: 'null'
          description: The pipe's material, in place of `roughness`. A fitted plugin is limited to this
            material.
        manometer:
          anyOf:
          - enum:
            - mercury
            - none
            type: string
          - type: 'null'
          description: The kind of manometer. Give `mercury` if the losses are readings of a mercury U-tube
            under water, where the head is 12.6 times the reading. Give `none` if a value in mmHg is a
            pressure.
        rise:
          anyOf:
          - $ref: '#/components/schemas/Length'
            examples:
            - 2 m
            x-accepted: from -100000 to 100000 m
          - type: 'null'
          description: The height of the outlet's gauge above the inlet's, such as "0 m". It is used with
            `outlet_head`.
        reynolds:
          anyOf:
          - items:
              type:
              - number
              - 'null'
            type: array
          - type: number
          - type: 'null'
          description: A list of Reynolds numbers, or one number for all points. You may give the laboratory's
            readings instead.
        relative_roughness:
          anyOf:
          - items:
              type:
              - number
              - 'null'
            type: array
          - type: number
          - type: 'null'
          description: A list of relative roughnesses, or one value for all points.
        darcy_friction_factor:
          anyOf:
          - items:
              type:
              - number
              - 'null'
            type: array
          - type: number
          - type: 'null'
          description: A list of measured Darcy friction factors.
        fanning_friction_factor:
          anyOf:
          - items:
              type:
              - number
              - 'null'
            type: array
          - type: number
          - type: 'null'
          description: A list of measured Fanning friction factors, in place of `darcy_friction_factor`.
            Fanning's factor is a quarter of Darcy's.
        flow:
          anyOf:
          - items:
              $ref: '#/components/schemas/Flow'
            type: array
          - $ref: '#/components/schemas/Flow'
          - $ref: '#/components/schemas/QuantityColumn'
          - type: 'null'
          description: 'The flows, such as ["300 L/h", "450 L/h"] or {"value": [300, 450], "unit": "L/h"}.'
        velocity:
          anyOf:
          - items:
              $ref: '#/components/schemas/Velocity'
            type: array
          - $ref: '#/components/schemas/Velocity'
          - $ref: '#/components/schemas/QuantityColumn'
          - type: 'null'
          description: The mean velocities, in place of `flow`.
        volume:
          anyOf:
          - items:
              $ref: '#/components/schemas/Volume'
            type: array
          - $ref: '#/components/schemas/Volume'
          - $ref: '#/components/schemas/QuantityColumn'
          - type: 'null'
          description: The volumes collected, or one volume for all points. With `time`, they replace
            `flow`.
        time:
          anyOf:
          - items:
              $ref: '#/components/schemas/Time'
            type: array
          - $ref: '#/components/schemas/Time'
          - $ref: '#/components/schemas/QuantityColumn'
          - type: 'null'
          description: The times taken to collect the volumes, or one time for all points.
        head_loss:
          anyOf:
          - items:
              $ref: '#/components/schemas/Head'
            type: array
          - $ref: '#/components/schemas/Head'
          - $ref: '#/components/schemas/QuantityColumn'
          - type: 'null'
          description: The heads or pressures lost between the tappings. Gradients such as "0.05 m/m"
            are also accepted.
        inlet_head:
          anyOf:
          - items:
              $ref: '#/components/schemas/Head'
            type: array
          - $ref: '#/components/schemas/Head'
          - $ref: '#/components/schemas/QuantityColumn'
          - type: 'null'
          description: The heads or pressures at the upstream tapping. With `outlet_head`, they replace
            `head_loss`.
        outlet_head:
          anyOf:
          - items:
              $ref: '#/components/schemas/Head'
            type: array
          - $ref: '#/components/schemas/Head'
          - $ref: '#/components/schemas/QuantityColumn'
          - type: 'null'
          description: The heads or pressures at the downstream tapping.
        diameter:
          anyOf:
          - items:
              $ref: '#/components/schemas/Length'
            type: array
          - $ref: '#/components/schemas/Length'
          - $ref: '#/components/schemas/QuantityColumn'
          - type: 'null'
          description: The inside diameters, or one for all points, such as "13.6 mm".
        length:
          anyOf:
          - items:
              $ref: '#/components/schemas/Length'
            type: array
          - $ref: '#/components/schemas/Length'
          - $ref: '#/components/schemas/QuantityColumn'
          - type: 'null'
          description: The lengths between the tappings, or one length for all points.
        temperature:
          anyOf:
          - items:
              $ref: '#/components/schemas/Temperature'
            type: array
          - $ref: '#/components/schemas/Temperature'
          - $ref: '#/components/schemas/QuantityColumn'
          - type: 'null'
          description: The water temperatures, or one temperature for all points.
        kinematic_viscosity:
          anyOf:
          - items:
              $ref: '#/components/schemas/KinematicViscosity'
            type: array
          - $ref: '#/components/schemas/KinematicViscosity'
          - $ref: '#/components/schemas/QuantityColumn'
          - type: 'null'
          description: The kinematic viscosities, or one for all points, in place of `temperature`.
        roughness:
          anyOf:
          - items:
              $ref: '#/components/schemas/Length'
            type: array
          - $ref: '#/components/schemas/Length'
          - $ref: '#/components/schemas/QuantityColumn'
          - type: 'null'
          description: The roughnesses, or one for all points, in place of `relative_roughness`.
        measurements:
          anyOf:
          - items:
              $ref: '#/components/schemas/MeasurementRequest'
            type: array
          - type: 'null'
          description: A list with one object for each point, in place of separate lists. An object may
            have any of the fields that take a list.
        bore_uncertainty:
          anyOf:
          - $ref: '#/components/schemas/Length'
            examples:
            - 0.05 mm
            x-accepted: from 0 to 0.1 m
          - type: 'null'
          description: The standard deviation of the error in the bore. The default is "0.05 mm".
        flow_uncertainty_percent:
          anyOf:
          - maximum: 20
            minimum: 0
            type: number
          - type: 'null'
          description: The standard deviation of the flow meter's bias, from 0 to 20 %. The default is
            0.5.
      type: object
    FitResult:
      description: Three laws fitted to measurements, with 95 % intervals. The intervals in `rig_uncertainty`
        include the errors of the bore and the flow meter. The others include only scatter.
      properties:
        count:
          type: integer
        reynolds_range:
          maxItems: 2
          minItems: 2
          prefixItems:
          - type: number
          - type: number
          type: array
        roughness_m:
          anyOf:
          - type: number
          - type: 'null'
        roughness_interval_m:
          anyOf:
          - maxItems: 2
            minItems: 2
            prefixItems:
            - type: number
            - type: number
            type: array
          - type: 'null'
        relative_roughness:
          type: number
        relative_roughness_interval:
          maxItems: 2
          minItems: 2
          prefixItems:
          - type: number
          - type: number
          type: array
        roughness_differs_from_zero:
          type: boolean
        roughness_residuals:
          $ref: '#/components/schemas/Residuals'
        hazen_williams_c:
          anyOf:
          - type: number
          - type: 'null'
        hazen_williams_c_interval:
          anyOf:
          - maxItems: 2
            minItems: 2
            prefixItems:
            - type: number
            - type: number
            type: array
          - type: 'null'
        hazen_williams_residuals:
          anyOf:
          - $ref: '#/components/schemas/Residuals'
          - type: 'null'
        power_law:
          anyOf:
          - $ref: '#/components/schemas/PowerLaw'
          - type: 'null'
        points:
          $ref: '#/components/schemas/FittedPoints'
        warnings:
          items:
            $ref: '#/components/schemas/Notice'
          type: array
        errors:
          description: The rows that were left out.
          items:
            $ref: '#/components/schemas/RowError'
          type: array
        rig_uncertainty:
          anyOf:
          - $ref: '#/components/schemas/RigUncertainty'
          - type: 'null'
        diameter_range_m:
          anyOf:
          - maxItems: 2
            minItems: 2
            prefixItems:
            - type: number
            - type: number
            type: array
          - type: 'null'
        material:
          anyOf:
          - type: string
          - type: 'null'
        columns:
          anyOf:
          - items:
              $ref: '#/components/schemas/ColumnReading'
            type: array
          - type: 'null'
        decimal:
          anyOf:
          - $ref: '#/components/schemas/DecimalReading'
          - type: 'null'
        lines_passed_over:
          anyOf:
          - items:
              type: integer
            type: array
          - type: 'null'
      required:
      - count
      - reynolds_range
      - roughness_m
      - roughness_interval_m
      - relative_roughness
      - relative_roughness_interval
      - roughness_differs_from_zero
      - roughness_residuals
      - hazen_williams_c
      - hazen_williams_c_interval
      - hazen_williams_residuals
      - power_law
      - points
      - warnings
      - errors
      - rig_uncertainty
      - diameter_range_m
      - material
      - columns
      - decimal
      - lines_passed_over
      type: object
    FittedPoints:
      description: The turbulent points, to which every fit is made.
      properties:
        row:
          description: Positions among the rows, from 0.
          items:
            type: integer
          type: array
        reynolds:
          items:
            type: number
          type: array
        darcy_friction_factor:
          items:
            type: number
          type: array
      required:
      - row
      - reynolds
      - darcy_friction_factor
      type: object
    Fitting:
      properties:
        id:
          type: string
        loss_coefficient:
          type: number
        source:
          default: EPANET 2.2 user manual, chapter 3, minor loss coefficients (valves fully open)
          type: string
      required:
      - id
      - loss_coefficient
      - source
      type: object
    FittingCount:
      description: A fitting as it was understood.
      properties:
        id:
          type: string
        count:
          type: integer
        loss_coefficient:
          description: The loss coefficient K of one fitting. A Kv is converted to a K for the pipe's
            bore.
          type: number
        kv_m3_h:
          anyOf:
          - type: number
          - type: 'null'
          description: Its maker's flow coefficient, if that was given. A Cv is converted.
      required:
      - id
      - count
      - loss_coefficient
      - kv_m3_h
      type: object
    Flow:
      description: 'Flow, in one of: m3/s, m3/min, m3/h, m3/d, L/s, L/min, L/h, L/d, mL/s, mL/min, mL/h,
        ML/d, gpm, gph, gpd, MGD, cfs, cfm, ac-ft/d, ac-in/h, igpm.'
      anyOf:
      - type: string
      - $ref: '#/components/schemas/FlowValue'
    FlowRequest:
      additionalProperties: false
      description: Flow from head loss.
      properties:
        roughness:
          anyOf:
          - $ref: '#/components/schemas/Length'
            examples:
            - 0.0015 mm
            x-accepted: from 0 to 10 m
          - type: 'null'
          description: The pipe's absolute roughness, such as "0.0015 mm".
        material:
          anyOf:
          - enum:
            - pvc
            - hdpe
            - pvc_irrigation
            - lldpe
            - drawn_tubing
            - commercial_steel
            - galvanized_iron
            - cast_iron
            - concrete
            - aluminium
            - pex
            - ductile_iron
            - fibre_cement
            - lay_flat
            type: string
          - type: string
          - type: 'null'
          description: The pipe's material, in place of `roughness`. Give an id from /v1/materials or
            an everyday name.
        formula:
          anyOf:
          - $ref: '#/components/schemas/LossFormula'
          - type: string
          - type: 'null'
          description: A head-loss formula's id from /v1/formulas, such as `flamant`. The default is `darcy_weisbach`.
            If only a C or an n is given, it is `hazen_williams` or `manning`.
        formula_coefficient:
          anyOf:
          - maximum: 1000000.0
            minimum: 1.0e-12
            type: number
          - type: 'null'
          description: The coefficient of `formula`, such as Scobey's Ks. The default is the material's
            value.
        hazen_williams_c:
          anyOf:
          - maximum: 1000000.0
            minimum: 0.01
            type: number
          - type: 'null'
          description: The Hazen-Williams C, usually from 10 to 200. The default is the material's value.
        manning_n:
          anyOf:
          - maximum: 10
            minimum: 1.0e-05
            type: number
          - type: 'null'
          description: The Manning n, usually from 0.005 to 0.1. The default is the material's value.
        diameter:
          anyOf:
          - $ref: '#/components/schemas/Length'
            examples:
            - 50 mm
            x-accepted: from 1e-05 to 100 m
          - type: 'null'
          description: The inside diameter, such as "50 mm".
        size:
          anyOf:
          - maxLength: 200
            minLength: 1
            type: string
          - type: 'null'
          description: A standard pipe, such as "2 in PVC Sch 40", in place of `diameter` and `material`.
        minor_loss_coefficient:
          description: The sum of the fittings' loss coefficients K, from 0 to 1e12. The default is 0.
          maximum: 1000000000000.0
          minimum: 0
          type: number
          x-default: 0
        fittings:
          anyOf:
          - items:
              anyOf:
              - enum:
                - globe_valve
                - angle_valve
                - swing_check_valve
                - gate_valve
                - short_radius_elbow
                - medium_radius_elbow
                - long_radius_elbow
                - elbow_45
                - return_bend
                - tee_run
                - tee_branch
                - square_entrance
                - exit
                - elbow_90
                - bend_90
                - bend_45
                - foot_valve
                - strainer
                - foot_valve_with_strainer
                - reducer
                - enlargement
                - projecting_entrance
                - venturi_meter
                - ball_valve
                - butterfly_valve
                type: string
              - type: string
            maxItems: 100
            type: array
          - type: string
          - type: 'null'
          description: Up to 100 fittings by id or name, such as "2 x gate valve" or "solenoid valve Kv
            40".
        minor_loss_percent:
          description: The minor losses as a percentage of the friction loss, such as 10. The default
            is 0.
          maximum: 1000
          minimum: 0
          type: number
          x-default: 0
        equivalent_length:
          anyOf:
          - $ref: '#/components/schemas/Length'
            examples:
            - 0.5 m
            x-accepted: from 0 to 1e+07 m
          - type: 'null'
          description: The extra length of pipe that loses as much as the fittings, such as "12 m".
        fixed_loss:
          anyOf:
          - $ref: '#/components/schemas/Head'
            examples:
            - 10 m
            x-accepted: from 0 to 100000 m
          - type: 'null'
          description: A loss that is the same at any flow, such as a filter's "0.3 bar".
        length:
          $ref: '#/components/schemas/Length'
          description: The pipe's length, such as "200 m".
          examples:
          - 200 m
          x-accepted: above 0 and up to 1e+09 m
        method:
          description: 'The friction method: `auto`, or a correlation''s id such as `colebrook`. A named
            correlation runs without the guard. The default is `auto`, but laterals, blocks and networks
            use `continuous`, which loses up to 3 % more in smooth pipe.'
          maxLength: 64
          minLength: 1
          type: string
          x-default: auto
        basis:
          $ref: '#/components/schemas/Basis'
          description: 'The scorecard that ranks correlations: `published`, `regime` or `colebrook`. The
            default is "published".'
          x-default: published
        candidates:
          anyOf:
          - items:
              maxLength: 64
              minLength: 1
              type: string
            maxItems: 200
            minItems: 1
            type: array
          - type: 'null'
          description: A list of 1 to 200 correlation ids that `auto` may choose from.
        max_shortfall_percent:
          anyOf:
          - maximum: 100
            minimum: 0
            type: number
          - type: 'null'
          description: The percentage by which `auto` may fall below the baseline, from 0 to 100. Null
            turns the guard off, both below and above the baseline. The default is 3.0.
          x-default: 3.0
        fluid:
          anyOf:
          - $ref: '#/components/schemas/FluidRequest'
          - type: 'null'
          description: 'The fluid, as an object such as {"temperature": "25 °C"}. The default is water
            at 20 °C.'
        gravity:
          anyOf:
          - $ref: '#/components/schemas/Acceleration'
            examples:
            - 9.81 m/s2
            x-accepted: from 0.1 to 100 m/s2
          - type: 'null'
          description: The acceleration of gravity. The default is 9.80665 m/s2.
        uncertainty:
          anyOf:
          - type: boolean
          - $ref: '#/components/schemas/UncertaintyRequest'
          - type: 'null'
          description: 'A request for a 95 % interval. Give true, or your own ranges, such as {"scatter_percent":
            4}.'
        head_loss:
          $ref: '#/components/schemas/Head'
          description: The head loss, including minor losses, such as "5 m", "0.5 bar" or "2 ft/100 ft".
          examples:
          - 5 m
          x-accepted: from -1e+07 to 1e+07 m
      required:
      - length
      - head_loss
      type: object
    FlowValue:
      type: object
      properties:
        value:
          type: number
        unit:
          anyOf:
          - type: string
            enum:
            - m3/s
            - m3/min
            - m3/h
            - m3/d
            - L/s
            - L/min
            - L/h
            - L/d
            - mL/s
            - mL/min
            - mL/h
            - ML/d
            - gpm
            - gph
            - gpd
            - MGD
            - cfs
            - cfm
            - ac-ft/d
            - ac-in/h
            - igpm
          - type: string
      required:
      - value
      - unit
      additionalProperties: false
    Fluid:
      description: The fluid properties that were used.
      properties:
        density_kg_m3:
          type: number
        kinematic_viscosity_m2_s:
          type: number
        dynamic_viscosity_pa_s:
          type: number
        temperature_c:
          anyOf:
          - type: number
          - type: 'null'
          description: Null unless the fluid is water, given by its temperature.
      required:
      - density_kg_m3
      - kinematic_viscosity_m2_s
      - dynamic_viscosity_pa_s
      - temperature_c
      type: object
    FluidRequest:
      additionalProperties: false
      description: Water by its temperature, or any Newtonian fluid by one viscosity and its density.
      properties:
        temperature:
          anyOf:
          - $ref: '#/components/schemas/Temperature'
            examples:
            - 20 °C
            x-accepted: from 0 to 99 °C
          - type: 'null'
          description: The water temperature, from 0 to 99 °C. The default is 20 °C.
        kinematic_viscosity:
          anyOf:
          - $ref: '#/components/schemas/KinematicViscosity'
            examples:
            - 1 cSt
            x-accepted: from 1e-12 to 1000 m2/s
          - type: 'null'
          description: The kinematic viscosity, such as "1.004e-6 m2/s".
        dynamic_viscosity:
          anyOf:
          - $ref: '#/components/schemas/DynamicViscosity'
            examples:
            - 1 cP
            x-accepted: from 1e-09 to 1e+06 Pa.s
          - type: 'null'
          description: The dynamic viscosity, such as "1.002 cP".
        density:
          anyOf:
          - $ref: '#/components/schemas/Density'
            examples:
            - 998 kg/m3
            x-accepted: from 0.001 to 100000 kg/m3
          - type: 'null'
          description: The density, such as "998.2 kg/m3".
      type: object
    Flushing:
      description: What it takes to flush all laterals at once. Emitters keep discharging while the lines
        are flushed.
      properties:
        velocity_m_s:
          description: The velocity at the end of each lateral.
          type: number
        end_head_m:
          description: The lowest pressure head at the end of any lateral.
          type: number
        inlet_head_m:
          anyOf:
          - type: number
          - type: 'null'
          description: The pressure head needed at the block's inlet. It is null if the regulators do
            not pass enough.
        inlet_flow_m3_s:
          anyOf:
          - type: number
          - type: 'null'
          description: The flow needed at the block's inlet. It is null if the regulators do not pass
            enough.
      required:
      - velocity_m_s
      - end_head_m
      - inlet_head_m
      - inlet_flow_m3_s
      type: object
    FlushingRequest:
      additionalProperties: false
      properties:
        velocity:
          anyOf:
          - $ref: '#/components/schemas/Velocity'
            examples:
            - 1.5 m/s
            x-accepted: from 0.001 to 10000 m/s
          - type: 'null'
          description: The flushing velocity at the end of each lateral. The default is 0.3 m/s.
        end_head:
          anyOf:
          - $ref: '#/components/schemas/Head'
            examples:
            - 10 m
            x-accepted: from 0 to 100000 m
          - type: 'null'
          description: The pressure that the flush valve or flush manifold needs. The default is 0.5 m.
      type: object
    FormulaComparisonRow:
      properties:
        formula:
          type: string
        head_loss_m:
          anyOf:
          - type: number
          - type: 'null'
          description: The head loss, including minor losses. It is null if the coefficient is not known.
        in_range:
          type: boolean
        deviation_percent:
          anyOf:
          - type: number
          - type: 'null'
          description: The deviation of the friction loss from the baseline. A negative value is below
            the baseline. It is null if the coefficient is not known.
        coefficient:
          anyOf:
          - type: number
          - type: 'null'
          description: The coefficient that was used. It is null if the formula has none.
        mre_percent:
          anyOf:
          - type: number
          - type: 'null'
          description: The formula's score in this regime, against the baseline.
      required:
      - formula
      - head_loss_m
      - in_range
      - deviation_percent
      - coefficient
      - mre_percent
      type: object
    FormulaInfo:
      description: One head-loss formula's record and scores. J is in m/m, Q in m3/s and D in m.
      properties:
        id:
          type: string
        name:
          type: string
        equation:
          type: string
        constant:
          type: number
        flow_power:
          type: number
        bore_power:
          type: number
        larger_bores:
          items:
            $ref: '#/components/schemas/LargerBores'
          type: array
        coefficient:
          anyOf:
          - type: string
          - type: 'null'
          description: The coefficient's symbol. It is null if the formula has none.
        coefficient_power:
          anyOf:
          - type: number
          - type: 'null'
        coefficients:
          additionalProperties:
            type: number
          description: The coefficient's value, by material.
          type: object
        usual_coefficient:
          anyOf:
          - type: number
          - type: 'null'
          description: The value for any other material. It is null if such a pipe must give its own.
        validity:
          $ref: '#/components/schemas/ValidityInfo'
        citation:
          type: string
        note:
          anyOf:
          - type: string
          - type: 'null'
        mre_percent:
          additionalProperties:
            type: number
          description: 'By regime: the mean absolute error against the baseline, for water at 20 °C.'
          type: object
        scores:
          additionalProperties:
            $ref: '#/components/schemas/Score'
          description: The errors of `mre_percent`, each with its grade and whether the regime is within
            range.
          type: object
        plugin:
          type: string
      required:
      - id
      - name
      - equation
      - constant
      - flow_power
      - bore_power
      - larger_bores
      - coefficient
      - coefficient_power
      - coefficients
      - usual_coefficient
      - validity
      - citation
      - note
      - mre_percent
      - scores
      - plugin
      type: object
    FormulaList:
      properties:
        formulas:
          items:
            $ref: '#/components/schemas/FormulaInfo'
          type: array
      required:
      - formulas
      type: object
    FormulaRow:
      properties:
        rank:
          description: The place that it would take among `results`.
          type: integer
        formula:
          type: string
        coefficient:
          anyOf:
          - type: number
          - type: 'null'
          description: The material's coefficient, or else the formula's usual one. It is null if the
            formula has none.
        overall:
          $ref: '#/components/schemas/ErrorStatistics'
        by_regime:
          additionalProperties:
            $ref: '#/components/schemas/ErrorStatistics'
          type: object
      required:
      - rank
      - formula
      - coefficient
      - overall
      - by_regime
      type: object
    FrictionBatchRequest:
      additionalProperties: false
      description: Many points.
      properties:
        method:
          description: 'The friction method: `auto`, or a correlation''s id such as `colebrook`. A named
            correlation runs without the guard. The default is `auto`, but laterals, blocks and networks
            use `continuous`, which loses up to 3 % more in smooth pipe.'
          maxLength: 64
          minLength: 1
          type: string
          x-default: auto
        basis:
          $ref: '#/components/schemas/Basis'
          description: 'The scorecard that ranks correlations: `published`, `regime` or `colebrook`. The
            default is "published".'
          x-default: published
        candidates:
          anyOf:
          - items:
              maxLength: 64
              minLength: 1
              type: string
            maxItems: 200
            minItems: 1
            type: array
          - type: 'null'
          description: A list of 1 to 200 correlation ids that `auto` may choose from.
        max_shortfall_percent:
          anyOf:
          - maximum: 100
            minimum: 0
            type: number
          - type: 'null'
          description: The percentage by which `auto` may fall below the baseline, from 0 to 100. Null
            turns the guard off, both below and above the baseline. The default is 3.0.
          x-default: 3.0
        reynolds:
          anyOf:
          - items:
              type:
              - number
              - 'null'
            type: array
          - type: number
          description: A list of Reynolds numbers, or one number for all points.
        relative_roughness:
          anyOf:
          - items:
              type:
              - number
              - 'null'
            type: array
          - type: number
          description: A list of relative roughnesses, or one value for all points.
      required:
      - reynolds
      - relative_roughness
      type: object
    FrictionBatchResult:
      description: One value for each row, null where the row has an error.
      properties:
        darcy_friction_factor:
          items:
            anyOf:
            - type: number
            - type: 'null'
          type: array
        regime:
          items:
            anyOf:
            - $ref: '#/components/schemas/Regime'
            - type: 'null'
          type: array
        correlation:
          items:
            anyOf:
            - type: string
            - type: 'null'
          type: array
        deviation_grade:
          description: The grade of each f, by its deviation from the baseline.
          items:
            anyOf:
            - $ref: '#/components/schemas/Grade'
            - type: 'null'
          type: array
        lines:
          anyOf:
          - items:
              type: integer
            type: array
          - type: 'null'
          description: The row numbers that a spreadsheet shows. It is null unless the input is a table.
        errors:
          items:
            $ref: '#/components/schemas/RowError'
          type: array
        warnings:
          items:
            $ref: '#/components/schemas/BatchWarning'
          type: array
        columns:
          anyOf:
          - items:
              $ref: '#/components/schemas/ColumnReading'
            type: array
          - type: 'null'
        decimal:
          anyOf:
          - $ref: '#/components/schemas/DecimalReading'
          - type: 'null'
        lines_passed_over:
          anyOf:
          - items:
              type: integer
            type: array
          - type: 'null'
      required:
      - darcy_friction_factor
      - regime
      - correlation
      - deviation_grade
      - lines
      - errors
      - warnings
      - columns
      - decimal
      - lines_passed_over
      type: object
    FrictionResult:
      description: The friction factor at one point.
      properties:
        reynolds:
          type: number
        relative_roughness:
          type: number
        darcy_friction_factor:
          type: number
        fanning_friction_factor:
          description: The Fanning friction factor, which is a quarter of Darcy's.
          type: number
        viscous_friction_factor:
          description: Mendes's f* = f Re / 64.
          type: number
        regime:
          $ref: '#/components/schemas/Regime'
        correlation:
          description: The id of the correlation used, or `baseline` if none qualified.
          type: string
        reason:
          description: The reason why this correlation was used, in plain words.
          type: string
        in_range:
          type: boolean
        basis:
          $ref: '#/components/schemas/Basis'
        mre_percent:
          anyOf:
          - type: number
          - type: 'null'
          description: The correlation's mean relative error (MRE) in this regime. It is null if there
            is none on this basis.
        grade:
          anyOf:
          - $ref: '#/components/schemas/Grade'
          - type: 'null'
        mre_reference:
          description: The id of the equation that the MRE is against.
          type: string
        deviation_percent:
          description: The deviation of f from the baseline at this point. A negative value is below the
            baseline.
          type: number
        deviation_grade:
          $ref: '#/components/schemas/Grade'
          description: The grade of `deviation_percent`, which rates this answer. `grade` rates the correlation
            over the whole regime.
        skipped:
          items:
            $ref: '#/components/schemas/Skipped'
          type: array
        warnings:
          items:
            $ref: '#/components/schemas/Notice'
          type: array
        uncertainty:
          anyOf:
          - $ref: '#/components/schemas/Uncertainty'
          - type: 'null'
          description: The 95 % interval. It is null unless it was asked for.
      required:
      - reynolds
      - relative_roughness
      - darcy_friction_factor
      - fanning_friction_factor
      - viscous_friction_factor
      - regime
      - correlation
      - reason
      - in_range
      - basis
      - mre_percent
      - grade
      - mre_reference
      - deviation_percent
      - deviation_grade
      - skipped
      - warnings
      - uncertainty
      type: object
    Governing:
      description: The limit that the design comes nearest to.
      properties:
        ok:
          type: boolean
        id:
          type: string
        shift:
          anyOf:
          - type: string
          - type: 'null'
        value:
          type: number
        limit:
          type: number
        unit:
          enum:
          - m
          - m/s
          - '%'
          type: string
        check:
          description: The name of the check, as in the solution's `checks`.
          type: string
        kind:
          default: node
          type: string
      required:
      - ok
      - id
      - shift
      - value
      - limit
      - unit
      - check
      - kind
      type: object
    Grade:
      description: An error of up to 0.55, 1, 2 and 3 %, and beyond.
      enum:
      - very_good
      - good
      - average
      - weak
      - poor
      type: string
    GroundPoint:
      additionalProperties: false
      properties:
        distance:
          $ref: '#/components/schemas/Length'
          description: A distance along the pipe from the inlet, such as "50 m".
          examples:
          - 0.5 m
          x-accepted: from 0 to 1e+07 m
        elevation:
          $ref: '#/components/schemas/Length'
          description: The elevation at that distance, on any datum, such as "-1.2 m".
          examples:
          - 2 m
          x-accepted: from -100000 to 100000 m
      required:
      - distance
      - elevation
      type: object
    HazenWilliams:
      description: The same pipe at the same flow by Hazen-Williams, for comparison.
      properties:
        c:
          type: number
        head_loss_m:
          description: The head loss, including minor losses.
          type: number
        in_range:
          description: Whether the formula applies. It is valid only for water in turbulent flow.
          type: boolean
        note:
          anyOf:
          - type: string
          - type: 'null'
          description: The reason why the material's C and its roughness give different losses, if they
            do.
      required:
      - c
      - head_loss_m
      - in_range
      - note
      type: object
    Head:
      description: 'Head, in one of: m, cm, mm, ft, in, mca, mH2O, cmH2O, mmH2O, ftH2O, inH2O, Pa, kPa,
        MPa, mbar, bar, atm, psi, kgf/cm2, mmHg, inHg.'
      anyOf:
      - type: string
      - $ref: '#/components/schemas/HeadValue'
    HeadLossRequest:
      additionalProperties: false
      description: Head loss from flow.
      properties:
        flow:
          anyOf:
          - $ref: '#/components/schemas/Flow'
            examples:
            - 10 m3/h
            x-accepted: from -100000 to 100000 m3/s
          - type: 'null'
          description: A flow such as "10 m3/h". A negative flow runs in reverse.
        velocity:
          anyOf:
          - $ref: '#/components/schemas/Velocity'
            examples:
            - 1.5 m/s
            x-accepted: from -10000 to 10000 m/s
          - type: 'null'
          description: A mean velocity such as "1.5 m/s", in place of `flow`.
        roughness:
          anyOf:
          - $ref: '#/components/schemas/Length'
            examples:
            - 0.0015 mm
            x-accepted: from 0 to 10 m
          - type: 'null'
          description: The pipe's absolute roughness, such as "0.0015 mm".
        material:
          anyOf:
          - enum:
            - pvc
            - hdpe
            - pvc_irrigation
            - lldpe
            - drawn_tubing
            - commercial_steel
            - galvanized_iron
            - cast_iron
            - concrete
            - aluminium
            - pex
            - ductile_iron
            - fibre_cement
            - lay_flat
            type: string
          - type: string
          - type: 'null'
          description: The pipe's material, in place of `roughness`. Give an id from /v1/materials or
            an everyday name.
        formula:
          anyOf:
          - $ref: '#/components/schemas/LossFormula'
          - type: string
          - type: 'null'
          description: A head-loss formula's id from /v1/formulas, such as `flamant`. The default is `darcy_weisbach`.
            If only a C or an n is given, it is `hazen_williams` or `manning`.
        formula_coefficient:
          anyOf:
          - maximum: 1000000.0
            minimum: 1.0e-12
            type: number
          - type: 'null'
          description: The coefficient of `formula`, such as Scobey's Ks. The default is the material's
            value.
        hazen_williams_c:
          anyOf:
          - maximum: 1000000.0
            minimum: 0.01
            type: number
          - type: 'null'
          description: The Hazen-Williams C, usually from 10 to 200. The default is the material's value.
        manning_n:
          anyOf:
          - maximum: 10
            minimum: 1.0e-05
            type: number
          - type: 'null'
          description: The Manning n, usually from 0.005 to 0.1. The default is the material's value.
        diameter:
          anyOf:
          - $ref: '#/components/schemas/Length'
            examples:
            - 50 mm
            x-accepted: from 1e-05 to 100 m
          - type: 'null'
          description: The inside diameter, such as "50 mm".
        size:
          anyOf:
          - maxLength: 200
            minLength: 1
            type: string
          - type: 'null'
          description: A standard pipe, such as "2 in PVC Sch 40", in place of `diameter` and `material`.
        minor_loss_coefficient:
          description: The sum of the fittings' loss coefficients K, from 0 to 1e12. The default is 0.
          maximum: 1000000000000.0
          minimum: 0
          type: number
          x-default: 0
        fittings:
          anyOf:
          - items:
              anyOf:
              - enum:
                - globe_valve
                - angle_valve
                - swing_check_valve
                - gate_valve
                - short_radius_elbow
                - medium_radius_elbow
                - long_radius_elbow
                - elbow_45
                - return_bend
                - tee_run
                - tee_branch
                - square_entrance
                - exit
                - elbow_90
                - bend_90
                - bend_45
                - foot_valve
                - strainer
                - foot_valve_with_strainer
                - reducer
                - enlargement
                - projecting_entrance
                - venturi_meter
                - ball_valve
                - butterfly_valve
                type: string
              - type: string
            maxItems: 100
            type: array
          - type: string
          - type: 'null'
          description: Up to 100 fittings by id or name, such as "2 x gate valve" or "solenoid valve Kv
            40".
        minor_loss_percent:
          description: The minor losses as a percentage of the friction loss, such as 10. The default
            is 0.
          maximum: 1000
          minimum: 0
          type: number
          x-default: 0
        equivalent_length:
          anyOf:
          - $ref: '#/components/schemas/Length'
            examples:
            - 0.5 m
            x-accepted: from 0 to 1e+07 m
          - type: 'null'
          description: The extra length of pipe that loses as much as the fittings, such as "12 m".
        fixed_loss:
          anyOf:
          - $ref: '#/components/schemas/Head'
            examples:
            - 10 m
            x-accepted: from 0 to 100000 m
          - type: 'null'
          description: A loss that is the same at any flow, such as a filter's "0.3 bar".
        length:
          $ref: '#/components/schemas/Length'
          description: The pipe's length, such as "200 m".
          examples:
          - 200 m
          x-accepted: above 0 and up to 1e+09 m
        method:
          description: 'The friction method: `auto`, or a correlation''s id such as `colebrook`. A named
            correlation runs without the guard. The default is `auto`, but laterals, blocks and networks
            use `continuous`, which loses up to 3 % more in smooth pipe.'
          maxLength: 64
          minLength: 1
          type: string
          x-default: auto
        basis:
          $ref: '#/components/schemas/Basis'
          description: 'The scorecard that ranks correlations: `published`, `regime` or `colebrook`. The
            default is "published".'
          x-default: published
        candidates:
          anyOf:
          - items:
              maxLength: 64
              minLength: 1
              type: string
            maxItems: 200
            minItems: 1
            type: array
          - type: 'null'
          description: A list of 1 to 200 correlation ids that `auto` may choose from.
        max_shortfall_percent:
          anyOf:
          - maximum: 100
            minimum: 0
            type: number
          - type: 'null'
          description: The percentage by which `auto` may fall below the baseline, from 0 to 100. Null
            turns the guard off, both below and above the baseline. The default is 3.0.
          x-default: 3.0
        fluid:
          anyOf:
          - $ref: '#/components/schemas/FluidRequest'
          - type: 'null'
          description: 'The fluid, as an object such as {"temperature": "25 °C"}. The default is water
            at 20 °C.'
        gravity:
          anyOf:
          - $ref: '#/components/schemas/Acceleration'
            examples:
            - 9.81 m/s2
            x-accepted: from 0.1 to 100 m/s2
          - type: 'null'
          description: The acceleration of gravity. The default is 9.80665 m/s2.
        uncertainty:
          anyOf:
          - type: boolean
          - $ref: '#/components/schemas/UncertaintyRequest'
          - type: 'null'
          description: 'A request for a 95 % interval. Give true, or your own ranges, such as {"scatter_percent":
            4}.'
      required:
      - length
      type: object
    HeadPoint:
      additionalProperties: false
      properties:
        flow:
          $ref: '#/components/schemas/Flow'
          description: A flow such as "10 m3/h".
          examples:
          - 10 m3/h
          x-accepted: from 0 to 100000 m3/s
        head:
          $ref: '#/components/schemas/Head'
          description: The head that is delivered or lost at that flow, such as "30 m".
          examples:
          - 10 m
          x-accepted: from 0 to 100000 m
      required:
      - flow
      - head
      type: object
    HeadValue:
      type: object
      properties:
        value:
          type: number
        unit:
          anyOf:
          - type: string
            enum:
            - m
            - cm
            - mm
            - ft
            - in
            - mca
            - mH2O
            - cmH2O
            - mmH2O
            - ftH2O
            - inH2O
            - Pa
            - kPa
            - MPa
            - mbar
            - bar
            - atm
            - psi
            - kgf/cm2
            - mmHg
            - inHg
          - type: string
      required:
      - value
      - unit
      additionalProperties: false
    Health:
      properties:
        status:
          const: ok
          type: string
      required:
      - status
      type: object
    ImportedNetwork:
      description: An EPANET file at time zero, or a network's tables.
      properties:
        network:
          $ref: '#/components/schemas/NetworkRequest'
          description: The network, in the form that /v1/network takes.
        warnings:
          items:
            $ref: '#/components/schemas/Notice'
          type: array
        columns:
          anyOf:
          - items:
              $ref: '#/components/schemas/SheetColumnReading'
            type: array
          - type: 'null'
          description: How each column was read. It is null unless the network came as tables.
        decimal:
          anyOf:
          - $ref: '#/components/schemas/DecimalReading'
          - type: 'null'
          description: The decimal mark that was used. It is null unless the network came as tables.
      required:
      - network
      - warnings
      type: object
    KinematicViscosity:
      description: 'Kinematic viscosity, in one of: m2/s, cSt, mm2/s, ft2/s.'
      anyOf:
      - type: string
      - $ref: '#/components/schemas/KinematicViscosityValue'
    KinematicViscosityValue:
      type: object
      properties:
        value:
          type: number
        unit:
          anyOf:
          - type: string
            enum:
            - m2/s
            - cSt
            - mm2/s
            - ft2/s
          - type: string
      required:
      - value
      - unit
      additionalProperties: false
    LargerBores:
      description: The constants that a formula changes to, from one inside diameter on.
      properties:
        from_diameter_m:
          type: number
        constant:
          type: number
        flow_power:
          type: number
        bore_power:
          type: number
      required:
      - from_diameter_m
      - constant
      - flow_power
      - bore_power
      type: object
    LateralRequest:
      additionalProperties: false
      description: A lateral of known length, solved for a given pressure or mean flow.
      properties:
        roughness:
          anyOf:
          - $ref: '#/components/schemas/Length'
            examples:
            - 0.0015 mm
            x-accepted: from 0 to 10 m
          - type: 'null'
          description: The pipe's absolute roughness, such as "0.0015 mm".
        material:
          anyOf:
          - enum:
            - pvc
            - hdpe
            - pvc_irrigation
            - lldpe
            - drawn_tubing
            - commercial_steel
            - galvanized_iron
            - cast_iron
            - concrete
            - aluminium
            - pex
            - ductile_iron
            - fibre_cement
            - lay_flat
            type: string
          - type: string
          - type: 'null'
          description: The pipe's material, in place of `roughness`. Give an id from /v1/materials or
            an everyday name.
        formula:
          anyOf:
          - $ref: '#/components/schemas/LossFormula'
          - type: string
          - type: 'null'
          description: A head-loss formula's id from /v1/formulas, such as `flamant`. The default is `darcy_weisbach`.
            If only a C or an n is given, it is `hazen_williams` or `manning`.
        formula_coefficient:
          anyOf:
          - maximum: 1000000.0
            minimum: 1.0e-12
            type: number
          - type: 'null'
          description: The coefficient of `formula`, such as Scobey's Ks. The default is the material's
            value.
        hazen_williams_c:
          anyOf:
          - maximum: 1000000.0
            minimum: 0.01
            type: number
          - type: 'null'
          description: The Hazen-Williams C, usually from 10 to 200. The default is the material's value.
        manning_n:
          anyOf:
          - maximum: 10
            minimum: 1.0e-05
            type: number
          - type: 'null'
          description: The Manning n, usually from 0.005 to 0.1. The default is the material's value.
        available_diameters:
          anyOf:
          - items:
              $ref: '#/components/schemas/Length'
              examples:
              - 50 mm
              x-accepted: from 1e-05 to 100 m
            maxItems: 200
            minItems: 1
            type: array
          - type: 'null'
          description: A list of 1 to 200 bores. The smallest one that meets the limits is chosen.
        series:
          anyOf:
          - maxLength: 200
            minLength: 1
            type: string
          - type: 'null'
          description: The id or name of a pipe series, such as "PVC Sch 40", in place of `available_diameters`.
        diameter:
          anyOf:
          - $ref: '#/components/schemas/Length'
            examples:
            - 50 mm
            x-accepted: from 1e-05 to 100 m
          - type: 'null'
          description: The inside diameter, such as "50 mm".
        size:
          anyOf:
          - maxLength: 200
            minLength: 1
            type: string
          - type: 'null'
          description: A standard pipe, such as "2 in PVC Sch 40", in place of `diameter` and `material`.
        sections:
          anyOf:
          - items:
              $ref: '#/components/schemas/SectionRequest'
            maxItems: 50
            minItems: 1
            type: array
          - type: 'null'
          description: A list of 1 to 50 bores or sizes, in order from the inlet, in place of `diameter`.
        slope:
          anyOf:
          - maximum: 1
            minimum: -1
            type: number
          - examples:
            - -2 %
            type: string
          - type: 'null'
          description: The rise divided by the pipe's length. A negative slope, such as -0.02 or "-2 %",
            is downhill. The default is level ground.
        elevation_profile:
          anyOf:
          - items:
              $ref: '#/components/schemas/GroundPoint'
            maxItems: 20001
            minItems: 2
            type: array
          - type: 'null'
          description: A list of 2 to 20001 ground points, starting at distance 0, in place of `slope`.
        spacing:
          $ref: '#/components/schemas/Length'
          description: The distance between emitters, such as "0.5 m".
          examples:
          - 0.5 m
          x-accepted: from 0.001 to 10000 m
        first_emitter_distance:
          anyOf:
          - $ref: '#/components/schemas/Length'
            examples:
            - 0.5 m
            x-accepted: from 0 to 1e+07 m
          - type: 'null'
          description: The distance from the inlet to the first emitter. The default is one spacing.
        riser_height:
          anyOf:
          - $ref: '#/components/schemas/Length'
            examples:
            - 2 m
            x-accepted: from -100000 to 100000 m
          - type: 'null'
          description: The height of each emitter or sprinkler above the pipe, such as "3 ft".
        emitter:
          $ref: '#/components/schemas/EmitterRequest'
          description: 'An object such as {"flow": "2 L/h", "head": "10 m", "exponent": 0.5}.'
        emitter_count:
          anyOf:
          - maximum: 20000
            minimum: 1
            type: integer
          - type: 'null'
          description: The number of emitters, as a whole number from 1 to 20000.
        length:
          anyOf:
          - $ref: '#/components/schemas/Length'
            examples:
            - 200 m
            x-accepted: above 0 and up to 1e+09 m
          - type: 'null'
          description: The line's length, such as "80 m", in place of `emitter_count`.
        method:
          description: 'The friction method for each pipe that has none of its own: `auto` or a correlation''s
            id. The default is `continuous`, which has no jumps in f, because some of the flows are laminar.
            In smooth pipe it loses up to 3 % more than `auto`, the default for a single pipe or a pipeline.
            The default is "continuous".'
          maxLength: 64
          minLength: 1
          type: string
          x-default: continuous
        basis:
          $ref: '#/components/schemas/Basis'
          description: 'The scorecard that ranks correlations: `published`, `regime` or `colebrook`. The
            default is "published".'
          x-default: published
        candidates:
          anyOf:
          - items:
              maxLength: 64
              minLength: 1
              type: string
            maxItems: 200
            minItems: 1
            type: array
          - type: 'null'
          description: A list of 1 to 200 correlation ids that `auto` may choose from.
        max_shortfall_percent:
          anyOf:
          - maximum: 100
            minimum: 0
            type: number
          - type: 'null'
          description: The percentage by which `auto` may fall below the baseline, from 0 to 100. Null
            turns the guard off, both below and above the baseline. The default is 3.0.
          x-default: 3.0
        fluid:
          anyOf:
          - $ref: '#/components/schemas/FluidRequest'
          - type: 'null'
          description: 'The fluid, as an object such as {"temperature": "25 °C"}. The default is water
            at 20 °C.'
        gravity:
          anyOf:
          - $ref: '#/components/schemas/Acceleration'
            examples:
            - 9.81 m/s2
            x-accepted: from 0.1 to 100 m/s2
          - type: 'null'
          description: The acceleration of gravity. The default is 9.80665 m/s2.
        uncertainty:
          anyOf:
          - type: boolean
          - $ref: '#/components/schemas/UncertaintyRequest'
          - type: 'null'
          description: 'A request for a 95 % interval. Give true, or your own ranges, such as {"scatter_percent":
            4}.'
        max_rating_percent:
          description: The percentage of a standard pipe's pressure rating that may be used, from 10 to
            100. A value of 72 allows for surge. The default is 100.
          maximum: 100
          minimum: 10
          type: number
          x-default: 100
        inlet_head:
          anyOf:
          - $ref: '#/components/schemas/Head'
            examples:
            - 10 m
            x-accepted: from 0 to 100000 m
          - type: 'null'
          description: The pressure at the inlet, such as "12 m".
        end_head:
          anyOf:
          - $ref: '#/components/schemas/Head'
            examples:
            - 10 m
            x-accepted: from 0.01 to 10000 m
          - type: 'null'
          description: The pressure at the last emitter, in place of `inlet_head`.
        mean_flow:
          anyOf:
          - $ref: '#/components/schemas/Flow'
            examples:
            - 2 L/h
            x-accepted: from 1e-12 to 100000 m3/s
          - type: 'null'
          description: The required mean flow per emitter, in place of `inlet_head`. The inlet pressure
            is then calculated.
        max_flow_variation_percent:
          anyOf:
          - maximum: 90
            minimum: 0.1
            type: number
          - type: 'null'
          description: The maximum flow variation when a bore is chosen, from 0.1 to 90 %. If no limit
            of any kind is given, it is 10.
        max_pressure_variation_percent:
          anyOf:
          - maximum: 90
            minimum: 0.1
            type: number
          - type: 'null'
          description: The maximum pressure variation when a bore is chosen, from 0.1 to 90 %.
        max_head_loss:
          anyOf:
          - $ref: '#/components/schemas/Head'
            examples:
            - 2 m
            x-accepted: above 0 and up to 1e+07 m
          - type: 'null'
          description: The maximum head loss along the line when a bore is chosen, such as "2 m".
        max_velocity:
          anyOf:
          - $ref: '#/components/schemas/Velocity'
            examples:
            - 1.5 m/s
            x-accepted: from 0.001 to 10000 m/s
          - type: 'null'
          description: The maximum velocity when a bore is chosen, such as "1.5 m/s".
      required:
      - spacing
      - emitter
      type: object
    LateralResult:
      description: A lateral, solved emitter by emitter. Heads are pressure heads.
      properties:
        passes:
          type: boolean
        emitter_count:
          type: integer
        length_m:
          type: number
        inlet_flow_m3_s:
          type: number
        mean_flow_m3_s:
          type: number
        inlet_head_m:
          type: number
        end_head_m:
          type: number
        min_head_m:
          type: number
        max_head_m:
          type: number
        head_loss_m:
          description: The friction and barb losses from the inlet to the end.
          type: number
        max_velocity_m_s:
          type: number
        dry_emitter_count:
          type: integer
        uniformity:
          anyOf:
          - $ref: '#/components/schemas/Uniformity'
          - type: 'null'
          description: How evenly the emitters discharge. It is null if none of them discharges.
        method:
          description: The request's friction method. If no section uses it, this is the method or formula
            at the inlet.
          type: string
        roughness_m:
          anyOf:
          - type: number
          - type: 'null'
          description: The roughness at the inlet. It is null if the pipe has a formula but no roughness.
        material:
          anyOf:
          - $ref: '#/components/schemas/Material'
          - type: 'null'
          description: The material at the inlet, if it is known.
        fluid:
          $ref: '#/components/schemas/Fluid'
        profile:
          $ref: '#/components/schemas/Profile'
        warnings:
          items:
            $ref: '#/components/schemas/Notice'
          type: array
        diameter_m:
          anyOf:
          - type: number
          - type: 'null'
          description: The bore at the inlet.
        size:
          anyOf:
          - $ref: '#/components/schemas/StandardSize'
          - type: 'null'
          description: The standard pipe at the inlet, if it is one.
        sections:
          items:
            $ref: '#/components/schemas/Section'
          type: array
        formula:
          anyOf:
          - $ref: '#/components/schemas/LossFormula'
          - type: string
          default: darcy_weisbach
          description: The head-loss formula at the inlet.
        deviation_percent:
          anyOf:
          - type: number
          - type: 'null'
          description: The deviation of the line's friction loss from the baseline at the same flows.
            It is null if the pipe has a formula but no roughness.
        deviation_grade:
          anyOf:
          - $ref: '#/components/schemas/Grade'
          - type: 'null'
          description: The grade of `deviation_percent`, or null if that is null.
        uncertainty:
          anyOf:
          - $ref: '#/components/schemas/Uncertainty'
          - type: 'null'
          description: The 95 % intervals. It is null unless they were asked for.
      required:
      - passes
      - emitter_count
      - length_m
      - inlet_flow_m3_s
      - mean_flow_m3_s
      - inlet_head_m
      - end_head_m
      - min_head_m
      - max_head_m
      - head_loss_m
      - max_velocity_m_s
      - dry_emitter_count
      - uniformity
      - method
      - roughness_m
      - material
      - fluid
      - profile
      - warnings
      - diameter_m
      - size
      - sections
      - formula
      - deviation_percent
      - deviation_grade
      - uncertainty
      type: object
    LateralRow:
      properties:
        take_off:
          type: integer
        side:
          enum:
          - lateral
          - opposite_lateral
          type: string
        distance_m:
          description: The distance along the manifold.
          type: number
        elevation_m:
          description: The elevation of the take-off above the block's inlet.
          type: number
        emitter_count:
          type: integer
        length_m:
          type: number
        manifold_head_m:
          type: number
        inlet_head_m:
          description: The pressure head after the take-off's fixed loss and regulator.
          type: number
        inlet_flow_m3_s:
          type: number
        end_head_m:
          type: number
        min_head_m:
          type: number
        max_head_m:
          type: number
        head_m:
          anyOf:
          - items:
              type: number
            type: array
          - type: 'null'
          description: The pressure head at each emitter. It is null unless `every_emitter` is true.
        emitter_flow_m3_s:
          anyOf:
          - items:
              type: number
            type: array
          - type: 'null'
          description: The flow of each emitter. It is null unless `every_emitter` is true.
      required:
      - take_off
      - side
      - distance_m
      - elevation_m
      - emitter_count
      - length_m
      - manifold_head_m
      - inlet_head_m
      - inlet_flow_m3_s
      - end_head_m
      - min_head_m
      - max_head_m
      - head_m
      - emitter_flow_m3_s
      type: object
    Length:
      description: 'Length, in one of: m, cm, mm, µm, km, in, ft, yd, mi, mft.'
      anyOf:
      - type: string
      - $ref: '#/components/schemas/LengthValue'
    LengthValue:
      type: object
      properties:
        value:
          type: number
        unit:
          anyOf:
          - type: string
            enum:
            - m
            - cm
            - mm
            - µm
            - km
            - in
            - ft
            - yd
            - mi
            - mft
          - type: string
      required:
      - value
      - unit
      additionalProperties: false
    LinkResult:
      properties:
        id:
          type: string
        kind:
          enum:
          - pipe
          - pump
          - valve
          type: string
        flow_m3_s:
          description: The flow. It is negative if it runs from `to` to `from`.
          type: number
        head_loss_m:
          anyOf:
          - type: number
          - type: 'null'
          description: The head at `from` minus the head at `to`. It is negative for a pump.
        status:
          description: The link's status. A valve that is regulating is `active`.
          enum:
          - open
          - closed
          - active
          type: string
        velocity_m_s:
          anyOf:
          - type: number
          - type: 'null'
        diameter_m:
          anyOf:
          - type: number
          - type: 'null'
        size:
          anyOf:
          - type: string
          - type: 'null'
          description: The name of the pipe's size, as listed in the answer's `sizes`.
        tag:
          anyOf:
          - type: string
          - type: 'null'
      required:
      - id
      - kind
      - flow_m3_s
      - head_loss_m
      - status
      - velocity_m_s
      - diameter_m
      - size
      - tag
      type: object
    LongestLateralRequest:
      additionalProperties: false
      description: The longest lateral within a limit on flow variation.
      properties:
        roughness:
          anyOf:
          - $ref: '#/components/schemas/Length'
            examples:
            - 0.0015 mm
            x-accepted: from 0 to 10 m
          - type: 'null'
          description: The pipe's absolute roughness, such as "0.0015 mm".
        material:
          anyOf:
          - enum:
            - pvc
            - hdpe
            - pvc_irrigation
            - lldpe
            - drawn_tubing
            - commercial_steel
            - galvanized_iron
            - cast_iron
            - concrete
            - aluminium
            - pex
            - ductile_iron
            - fibre_cement
            - lay_flat
            type: string
          - type: string
          - type: 'null'
          description: The pipe's material, in place of `roughness`. Give an id from /v1/materials or
            an everyday name.
        formula:
          anyOf:
          - $ref: '#/components/schemas/LossFormula'
          - type: string
          - type: 'null'
          description: A head-loss formula's id from /v1/formulas, such as `flamant`. The default is `darcy_weisbach`.
            If only a C or an n is given, it is `hazen_williams` or `manning`.
        formula_coefficient:
          anyOf:
          - maximum: 1000000.0
            minimum: 1.0e-12
            type: number
          - type: 'null'
          description: The coefficient of `formula`, such as Scobey's Ks. The default is the material's
            value.
        hazen_williams_c:
          anyOf:
          - maximum: 1000000.0
            minimum: 0.01
            type: number
          - type: 'null'
          description: The Hazen-Williams C, usually from 10 to 200. The default is the material's value.
        manning_n:
          anyOf:
          - maximum: 10
            minimum: 1.0e-05
            type: number
          - type: 'null'
          description: The Manning n, usually from 0.005 to 0.1. The default is the material's value.
        diameter:
          anyOf:
          - $ref: '#/components/schemas/Length'
            examples:
            - 50 mm
            x-accepted: from 1e-05 to 100 m
          - type: 'null'
          description: The inside diameter, such as "50 mm".
        size:
          anyOf:
          - maxLength: 200
            minLength: 1
            type: string
          - type: 'null'
          description: A standard pipe, such as "2 in PVC Sch 40", in place of `diameter` and `material`.
        sections:
          anyOf:
          - items:
              $ref: '#/components/schemas/SectionRequest'
            maxItems: 50
            minItems: 1
            type: array
          - type: 'null'
          description: A list of 1 to 50 bores or sizes, in order from the inlet, in place of `diameter`.
        slope:
          anyOf:
          - maximum: 1
            minimum: -1
            type: number
          - examples:
            - -2 %
            type: string
          - type: 'null'
          description: The rise divided by the pipe's length. A negative slope, such as -0.02 or "-2 %",
            is downhill. The default is level ground.
        elevation_profile:
          anyOf:
          - items:
              $ref: '#/components/schemas/GroundPoint'
            maxItems: 20001
            minItems: 2
            type: array
          - type: 'null'
          description: A list of 2 to 20001 ground points, starting at distance 0, in place of `slope`.
        spacing:
          $ref: '#/components/schemas/Length'
          description: The distance between emitters, such as "0.5 m".
          examples:
          - 0.5 m
          x-accepted: from 0.001 to 10000 m
        first_emitter_distance:
          anyOf:
          - $ref: '#/components/schemas/Length'
            examples:
            - 0.5 m
            x-accepted: from 0 to 1e+07 m
          - type: 'null'
          description: The distance from the inlet to the first emitter. The default is one spacing.
        riser_height:
          anyOf:
          - $ref: '#/components/schemas/Length'
            examples:
            - 2 m
            x-accepted: from -100000 to 100000 m
          - type: 'null'
          description: The height of each emitter or sprinkler above the pipe, such as "3 ft".
        emitter:
          $ref: '#/components/schemas/EmitterRequest'
          description: 'An object such as {"flow": "2 L/h", "head": "10 m", "exponent": 0.5}.'
        method:
          description: 'The friction method for each pipe that has none of its own: `auto` or a correlation''s
            id. The default is `continuous`, which has no jumps in f, because some of the flows are laminar.
            In smooth pipe it loses up to 3 % more than `auto`, the default for a single pipe or a pipeline.
            The default is "continuous".'
          maxLength: 64
          minLength: 1
          type: string
          x-default: continuous
        basis:
          $ref: '#/components/schemas/Basis'
          description: 'The scorecard that ranks correlations: `published`, `regime` or `colebrook`. The
            default is "published".'
          x-default: published
        candidates:
          anyOf:
          - items:
              maxLength: 64
              minLength: 1
              type: string
            maxItems: 200
            minItems: 1
            type: array
          - type: 'null'
          description: A list of 1 to 200 correlation ids that `auto` may choose from.
        max_shortfall_percent:
          anyOf:
          - maximum: 100
            minimum: 0
            type: number
          - type: 'null'
          description: The percentage by which `auto` may fall below the baseline, from 0 to 100. Null
            turns the guard off, both below and above the baseline. The default is 3.0.
          x-default: 3.0
        fluid:
          anyOf:
          - $ref: '#/components/schemas/FluidRequest'
          - type: 'null'
          description: 'The fluid, as an object such as {"temperature": "25 °C"}. The default is water
            at 20 °C.'
        gravity:
          anyOf:
          - $ref: '#/components/schemas/Acceleration'
            examples:
            - 9.81 m/s2
            x-accepted: from 0.1 to 100 m/s2
          - type: 'null'
          description: The acceleration of gravity. The default is 9.80665 m/s2.
        uncertainty:
          anyOf:
          - type: boolean
          - $ref: '#/components/schemas/UncertaintyRequest'
          - type: 'null'
          description: 'A request for a 95 % interval. Give true, or your own ranges, such as {"scatter_percent":
            4}.'
        max_rating_percent:
          description: The percentage of a standard pipe's pressure rating that may be used, from 10 to
            100. A value of 72 allows for surge. The default is 100.
          maximum: 100
          minimum: 10
          type: number
          x-default: 100
        inlet_head:
          anyOf:
          - $ref: '#/components/schemas/Head'
            examples:
            - 10 m
            x-accepted: from 0 to 100000 m
          - type: 'null'
          description: The pressure at the inlet, such as "12 m".
        end_head:
          anyOf:
          - $ref: '#/components/schemas/Head'
            examples:
            - 10 m
            x-accepted: from 0.01 to 10000 m
          - type: 'null'
          description: The pressure at the last emitter, in place of `inlet_head`.
        max_flow_variation_percent:
          description: The maximum flow variation, (q_max - q_min)/q_max, from 0.1 to 90 %. The default
            is 10.0.
          maximum: 90
          minimum: 0.1
          type: number
          x-default: 10.0
      required:
      - spacing
      - emitter
      type: object
    LossFormula:
      description: The formulas that are always there. /v1/formulas lists the others.
      enum:
      - darcy_weisbach
      - hazen_williams
      - manning
      type: string
    ManifoldRequest:
      additionalProperties: false
      description: The pipe that feeds the laterals.
      properties:
        roughness:
          anyOf:
          - $ref: '#/components/schemas/Length'
            examples:
            - 0.0015 mm
            x-accepted: from 0 to 10 m
          - type: 'null'
          description: The pipe's absolute roughness, such as "0.0015 mm".
        material:
          anyOf:
          - enum:
            - pvc
            - hdpe
            - pvc_irrigation
            - lldpe
            - drawn_tubing
            - commercial_steel
            - galvanized_iron
            - cast_iron
            - concrete
            - aluminium
            - pex
            - ductile_iron
            - fibre_cement
            - lay_flat
            type: string
          - type: string
          - type: 'null'
          description: The pipe's material, in place of `roughness`. Give an id from /v1/materials or
            an everyday name.
        formula:
          anyOf:
          - $ref: '#/components/schemas/LossFormula'
          - type: string
          - type: 'null'
          description: A head-loss formula's id from /v1/formulas, such as `flamant`. The default is `darcy_weisbach`.
            If only a C or an n is given, it is `hazen_williams` or `manning`.
        formula_coefficient:
          anyOf:
          - maximum: 1000000.0
            minimum: 1.0e-12
            type: number
          - type: 'null'
          description: The coefficient of `formula`, such as Scobey's Ks. The default is the material's
            value.
        hazen_williams_c:
          anyOf:
          - maximum: 1000000.0
            minimum: 0.01
            type: number
          - type: 'null'
          description: The Hazen-Williams C, usually from 10 to 200. The default is the material's value.
        manning_n:
          anyOf:
          - maximum: 10
            minimum: 1.0e-05
            type: number
          - type: 'null'
          description: The Manning n, usually from 0.005 to 0.1. The default is the material's value.
        diameter:
          anyOf:
          - $ref: '#/components/schemas/Length'
            examples:
            - 50 mm
            x-accepted: from 1e-05 to 100 m
          - type: 'null'
          description: The inside diameter, such as "50 mm".
        size:
          anyOf:
          - maxLength: 200
            minLength: 1
            type: string
          - type: 'null'
          description: A standard pipe, such as "2 in PVC Sch 40", in place of `diameter` and `material`.
        sections:
          anyOf:
          - items:
              $ref: '#/components/schemas/ManifoldSectionRequest'
            maxItems: 50
            minItems: 1
            type: array
          - type: 'null'
          description: A list of 1 to 50 bores or sizes from the inlet outwards, in place of `diameter`.
        slope:
          anyOf:
          - maximum: 1
            minimum: -1
            type: number
          - examples:
            - -2 %
            type: string
          - type: 'null'
          description: The rise divided by the pipe's length. A negative slope, such as -0.02 or "-2 %",
            is downhill. The default is level ground.
        elevation_profile:
          anyOf:
          - items:
              $ref: '#/components/schemas/GroundPoint'
            maxItems: 20001
            minItems: 2
            type: array
          - type: 'null'
          description: A list of 2 to 20001 ground points, starting at distance 0, in place of `slope`.
        method:
          anyOf:
          - maxLength: 64
            minLength: 1
            type: string
          - type: 'null'
          description: 'The friction method for this pipe alone: `auto` or a correlation''s id. The default
            is the request''s method.'
        lateral_count:
          description: The number of take-offs, from 1 to 20000.
          maximum: 20000
          minimum: 1
          type: integer
        spacing:
          $ref: '#/components/schemas/Length'
          description: The distance between take-offs, such as "1.5 m".
          examples:
          - 0.5 m
          x-accepted: from 0.001 to 10000 m
        first_lateral_distance:
          anyOf:
          - $ref: '#/components/schemas/Length'
            examples:
            - 0.5 m
            x-accepted: from 0 to 1e+07 m
          - type: 'null'
          description: The distance from the manifold's start to the first take-off. The default is one
            spacing.
        feed:
          anyOf:
          - enum:
            - end
            - middle
            type: string
          - $ref: '#/components/schemas/Length'
            examples:
            - 0.5 m
            x-accepted: from 0 to 1e+07 m
          description: 'The position of the inlet: `end`, `middle`, or a distance from the manifold''s
            start. The default is "end".'
          x-default: end
      required:
      - lateral_count
      - spacing
      type: object
    ManifoldSectionRequest:
      additionalProperties: false
      description: A stretch of the manifold.
      properties:
        roughness:
          anyOf:
          - $ref: '#/components/schemas/Length'
            examples:
            - 0.0015 mm
            x-accepted: from 0 to 10 m
          - type: 'null'
          description: The pipe's absolute roughness, such as "0.0015 mm".
        material:
          anyOf:
          - enum:
            - pvc
            - hdpe
            - pvc_irrigation
            - lldpe
            - drawn_tubing
            - commercial_steel
            - galvanized_iron
            - cast_iron
            - concrete
            - aluminium
            - pex
            - ductile_iron
            - fibre_cement
            - lay_flat
            type: string
          - type: string
          - type: 'null'
          description: The pipe's material, in place of `roughness`. Give an id from /v1/materials or
            an everyday name.
        formula:
          anyOf:
          - $ref: '#/components/schemas/LossFormula'
          - type: string
          - type: 'null'
          description: A head-loss formula's id from /v1/formulas, such as `flamant`. The default is `darcy_weisbach`.
            If only a C or an n is given, it is `hazen_williams` or `manning`.
        formula_coefficient:
          anyOf:
          - maximum: 1000000.0
            minimum: 1.0e-12
            type: number
          - type: 'null'
          description: The coefficient of `formula`, such as Scobey's Ks. The default is the material's
            value.
        hazen_williams_c:
          anyOf:
          - maximum: 1000000.0
            minimum: 0.01
            type: number
          - type: 'null'
          description: The Hazen-Williams C, usually from 10 to 200. The default is the material's value.
        manning_n:
          anyOf:
          - maximum: 10
            minimum: 1.0e-05
            type: number
          - type: 'null'
          description: The Manning n, usually from 0.005 to 0.1. The default is the material's value.
        diameter:
          anyOf:
          - $ref: '#/components/schemas/Length'
            examples:
            - 50 mm
            x-accepted: from 1e-05 to 100 m
          - type: 'null'
          description: The inside diameter, such as "50 mm".
        size:
          anyOf:
          - maxLength: 200
            minLength: 1
            type: string
          - type: 'null'
          description: A standard pipe, such as "2 in PVC Sch 40", in place of `diameter` and `material`.
        method:
          anyOf:
          - maxLength: 64
            minLength: 1
            type: string
          - type: 'null'
          description: 'The friction method for this pipe alone: `auto` or a correlation''s id. The default
            is the request''s method.'
        emitter_count:
          anyOf:
          - maximum: 20000
            minimum: 1
            type: integer
          - type: 'null'
          description: The number of emitters on this section, from 1 to 20000. Leave it out of the last
            section.
        length:
          anyOf:
          - $ref: '#/components/schemas/Length'
            examples:
            - 200 m
            x-accepted: above 0 and up to 1e+09 m
          - type: 'null'
          description: The section's length, in place of `emitter_count`. The bore changes at the section's
            last emitter.
        lateral_count:
          anyOf:
          - maximum: 20000
            minimum: 1
            type: integer
          - type: 'null'
          description: The number of take-offs on this section. Leave it out of the last section.
      type: object
    Material:
      properties:
        id:
          type: string
        name:
          type: string
        roughness_m:
          description: 'The value used: the top of the range, where there is one.'
          type: number
        roughness_source:
          type: string
        hazen_williams_c:
          anyOf:
          - type: number
          - type: 'null'
        hazen_williams_source:
          anyOf:
          - type: string
          - type: 'null'
        roughness_range_m:
          anyOf:
          - maxItems: 2
            minItems: 2
            prefixItems:
            - type: number
            - type: number
            type: array
          - type: 'null'
        manning_n:
          anyOf:
          - type: number
          - type: 'null'
        manning_source:
          anyOf:
          - type: string
          - type: 'null'
        note:
          anyOf:
          - type: string
          - type: 'null'
          description: The reason why its C and its roughness give different losses, if they do.
      required:
      - id
      - name
      - roughness_m
      - roughness_source
      - hazen_williams_c
      - hazen_williams_source
      - roughness_range_m
      - manning_n
      - manning_source
      - note
      type: object
    MaterialList:
      properties:
        materials:
          items:
            $ref: '#/components/schemas/Material'
          type: array
        fittings:
          items:
            $ref: '#/components/schemas/Fitting'
          type: array
      required:
      - materials
      - fittings
      type: object
    MeasurementRequest:
      description: One measured point.
      type: object
      properties:
        reynolds:
          type: number
        relative_roughness:
          type: number
        darcy_friction_factor:
          type: number
        fanning_friction_factor:
          type: number
        flow:
          $ref: '#/components/schemas/Flow'
        velocity:
          $ref: '#/components/schemas/Velocity'
        diameter:
          $ref: '#/components/schemas/Length'
        length:
          $ref: '#/components/schemas/Length'
        head_loss:
          $ref: '#/components/schemas/Head'
        temperature:
          $ref: '#/components/schemas/Temperature'
        kinematic_viscosity:
          $ref: '#/components/schemas/KinematicViscosity'
        roughness:
          $ref: '#/components/schemas/Length'
        volume:
          $ref: '#/components/schemas/Volume'
        time:
          $ref: '#/components/schemas/Time'
        inlet_head:
          $ref: '#/components/schemas/Head'
        outlet_head:
          $ref: '#/components/schemas/Head'
      additionalProperties: false
    NetworkDrawing:
      properties:
        nodes:
          items:
            $ref: '#/components/schemas/DrawnNode'
          type: array
        links:
          items:
            $ref: '#/components/schemas/DrawnLink'
          type: array
        curves:
          description: The curve of each pump that has one.
          items:
            $ref: '#/components/schemas/DrawnCurve'
          type: array
      required:
      - nodes
      - links
      - curves
      type: object
    NetworkPipeRequest:
      additionalProperties: false
      properties:
        roughness:
          anyOf:
          - $ref: '#/components/schemas/Length'
            examples:
            - 0.0015 mm
            x-accepted: from 0 to 10 m
          - type: 'null'
          description: The pipe's absolute roughness, such as "0.0015 mm".
        material:
          anyOf:
          - enum:
            - pvc
            - hdpe
            - pvc_irrigation
            - lldpe
            - drawn_tubing
            - commercial_steel
            - galvanized_iron
            - cast_iron
            - concrete
            - aluminium
            - pex
            - ductile_iron
            - fibre_cement
            - lay_flat
            type: string
          - type: string
          - type: 'null'
          description: The pipe's material, in place of `roughness`. Give an id from /v1/materials or
            an everyday name.
        formula:
          anyOf:
          - $ref: '#/components/schemas/LossFormula'
          - type: string
          - type: 'null'
          description: A head-loss formula's id from /v1/formulas, such as `flamant`. The default is `darcy_weisbach`.
            If only a C or an n is given, it is `hazen_williams` or `manning`.
        formula_coefficient:
          anyOf:
          - maximum: 1000000.0
            minimum: 1.0e-12
            type: number
          - type: 'null'
          description: The coefficient of `formula`, such as Scobey's Ks. The default is the material's
            value.
        hazen_williams_c:
          anyOf:
          - maximum: 1000000.0
            minimum: 0.01
            type: number
          - type: 'null'
          description: The Hazen-Williams C, usually from 10 to 200. The default is the material's value.
        manning_n:
          anyOf:
          - maximum: 10
            minimum: 1.0e-05
            type: number
          - type: 'null'
          description: The Manning n, usually from 0.005 to 0.1. The default is the material's value.
        diameter:
          anyOf:
          - $ref: '#/components/schemas/Length'
            examples:
            - 50 mm
            x-accepted: from 1e-05 to 100 m
          - type: 'null'
          description: The inside diameter, such as "50 mm".
        size:
          anyOf:
          - maxLength: 200
            minLength: 1
            type: string
          - type: 'null'
          description: A standard pipe, such as "2 in PVC Sch 40", in place of `diameter` and `material`.
        minor_loss_coefficient:
          description: The sum of the fittings' loss coefficients K, from 0 to 1e12. The default is 0.
          maximum: 1000000000000.0
          minimum: 0
          type: number
          x-default: 0
        fittings:
          anyOf:
          - items:
              anyOf:
              - enum:
                - globe_valve
                - angle_valve
                - swing_check_valve
                - gate_valve
                - short_radius_elbow
                - medium_radius_elbow
                - long_radius_elbow
                - elbow_45
                - return_bend
                - tee_run
                - tee_branch
                - square_entrance
                - exit
                - elbow_90
                - bend_90
                - bend_45
                - foot_valve
                - strainer
                - foot_valve_with_strainer
                - reducer
                - enlargement
                - projecting_entrance
                - venturi_meter
                - ball_valve
                - butterfly_valve
                type: string
              - type: string
            maxItems: 100
            type: array
          - type: string
          - type: 'null'
          description: Up to 100 fittings by id or name, such as "2 x gate valve" or "solenoid valve Kv
            40".
        minor_loss_percent:
          description: The minor losses as a percentage of the friction loss, such as 10. The default
            is 0.
          maximum: 1000
          minimum: 0
          type: number
          x-default: 0
        equivalent_length:
          anyOf:
          - $ref: '#/components/schemas/Length'
            examples:
            - 0.5 m
            x-accepted: from 0 to 1e+07 m
          - type: 'null'
          description: The extra length of pipe that loses as much as the fittings, such as "12 m".
        fixed_loss:
          anyOf:
          - $ref: '#/components/schemas/Head'
            examples:
            - 10 m
            x-accepted: from 0 to 100000 m
          - type: 'null'
          description: A loss that is the same at any flow, such as a filter's "0.3 bar".
        length:
          $ref: '#/components/schemas/Length'
          description: The pipe's length, such as "200 m".
          examples:
          - 200 m
          x-accepted: above 0 and up to 1e+09 m
        method:
          anyOf:
          - maxLength: 64
            minLength: 1
            type: string
          - type: 'null'
          description: 'The friction method for this pipe alone: `auto` or a correlation''s id. The default
            is the request''s method.'
        id:
          anyOf:
          - maxLength: 64
            minLength: 1
            type: string
          - type: integer
          description: A name that no other link has.
        from:
          anyOf:
          - maxLength: 64
            minLength: 1
            type: string
          - type: integer
          description: The id of the node or source where the link starts.
        to:
          anyOf:
          - maxLength: 64
            minLength: 1
            type: string
          - type: integer
          description: The id of the node or source where the link ends.
        status:
          anyOf:
          - enum:
            - open
            - closed
            type: string
          - type: 'null'
          description: 'The link''s status: `open` or `closed`. A valve that is `open` is held fully open.'
        tag:
          anyOf:
          - maxLength: 255
            type: string
          - type: 'null'
          description: Any text of up to 255 characters, which is returned with the link's results.
        vertices:
          anyOf:
          - items:
              items:
                maximum: 1000000000000.0
                minimum: -1000000000000.0
                type: number
              maxItems: 2
              minItems: 2
              type: array
            maxItems: 10000
            type: array
          - type: 'null'
          description: A list of [x, y] points for the map. They are the bends between `from` and `to`.
        check_valve:
          description: Whether the pipe has a check valve, so that water flows only from `from` to `to`.
            The default is false.
          type: boolean
          x-default: false
        pressure_rating:
          anyOf:
          - $ref: '#/components/schemas/Head'
            examples:
            - 10 m
            x-accepted: from 0.01 to 10000 m
          - type: 'null'
          description: The pipe's pressure rating, such as "6 bar". The default is the rating of its `size`.
      required:
      - length
      - id
      - from
      - to
      type: object
    NetworkRequest:
      additionalProperties: false
      description: Sources, nodes and the links between them, in one or more shifts.
      properties:
        min_head:
          anyOf:
          - $ref: '#/components/schemas/Head'
            examples:
            - 10 m
            x-accepted: from -1e+07 to 1e+07 m
          - type: 'null'
          description: The minimum pressure at each node that has none of its own, such as "20 m".
        max_head:
          anyOf:
          - $ref: '#/components/schemas/Head'
            examples:
            - 10 m
            x-accepted: from -1e+07 to 1e+07 m
          - type: 'null'
          description: The maximum pressure at each node that has none of its own.
        max_velocity:
          anyOf:
          - $ref: '#/components/schemas/Velocity'
            examples:
            - 1.5 m/s
            x-accepted: from 0.001 to 10000 m/s
          - type: 'null'
          description: The maximum velocity in the pipes. The default is 2.5 m/s.
        max_flow_deviation_percent:
          anyOf:
          - exclusiveMinimum: 0
            maximum: 1000000.0
            type: number
          - type: 'null'
          description: The percentage by which an open emitter, lateral or block may differ from its nominal
            flow. Null turns this check off. The default is 10.0.
          x-default: 10.0
        altitude:
          anyOf:
          - $ref: '#/components/schemas/Length'
            examples:
            - 800 m
            x-accepted: from -500 to 6000 m
          - type: 'null'
          description: The site's height above sea level, which sets the atmospheric pressure. The default
            is 0 m.
        method:
          description: 'The friction method for each pipe that has none of its own: `auto` or a correlation''s
            id. The default is `continuous`, which has no jumps in f, because some of the flows are laminar.
            In smooth pipe it loses up to 3 % more than `auto`, the default for a single pipe or a pipeline.
            The default is "continuous".'
          maxLength: 64
          minLength: 1
          type: string
          x-default: continuous
        basis:
          $ref: '#/components/schemas/Basis'
          description: 'The scorecard that ranks correlations: `published`, `regime` or `colebrook`. The
            default is "published".'
          x-default: published
        candidates:
          anyOf:
          - items:
              maxLength: 64
              minLength: 1
              type: string
            maxItems: 200
            minItems: 1
            type: array
          - type: 'null'
          description: A list of 1 to 200 correlation ids that `auto` may choose from.
        max_shortfall_percent:
          anyOf:
          - maximum: 100
            minimum: 0
            type: number
          - type: 'null'
          description: The percentage by which `auto` may fall below the baseline, from 0 to 100. Null
            turns the guard off, both below and above the baseline. The default is 3.0.
          x-default: 3.0
        fluid:
          anyOf:
          - $ref: '#/components/schemas/FluidRequest'
          - type: 'null'
          description: 'The fluid, as an object such as {"temperature": "25 °C"}. The default is water
            at 20 °C.'
        gravity:
          anyOf:
          - $ref: '#/components/schemas/Acceleration'
            examples:
            - 9.81 m/s2
            x-accepted: from 0.1 to 100 m/s2
          - type: 'null'
          description: The acceleration of gravity. The default is 9.80665 m/s2.
        max_rating_percent:
          description: The percentage of a standard pipe's pressure rating that may be used, from 10 to
            100. A value of 72 allows for surge. The default is 100.
          maximum: 100
          minimum: 10
          type: number
          x-default: 100
        sources:
          description: 'A list of objects such as {"id": "dam", "elevation": "52 m"}.'
          items:
            $ref: '#/components/schemas/SourceRequest'
          maxItems: 20000
          minItems: 1
          type: array
        nodes:
          description: 'A list of objects such as {"id": "b", "elevation": "14 m", "demand": "8 L/s"}.'
          items:
            $ref: '#/components/schemas/NodeRequest'
          maxItems: 150000
          type: array
        pipes:
          anyOf:
          - items:
              $ref: '#/components/schemas/NetworkPipeRequest'
            maxItems: 150000
            type: array
          - type: 'null'
          description: A list of up to 150000 objects with `id`, `from`, `to` and a pipe's fields.
        pumps:
          anyOf:
          - items:
              $ref: '#/components/schemas/PumpRequest'
            maxItems: 20000
            type: array
          - type: 'null'
          description: A list of objects with `id`, `from`, `to` and a `curve`, a `power` or a `head`.
        valves:
          anyOf:
          - items:
              $ref: '#/components/schemas/ValveRequest'
            maxItems: 20000
            type: array
          - type: 'null'
          description: A list of objects with `id`, `from`, `to`, `type` and its `setting`.
        shifts:
          anyOf:
          - items:
              $ref: '#/components/schemas/ShiftRequest'
            maxItems: 200
            minItems: 1
            type: array
          - type: 'null'
          description: 'A list of objects such as {"id": "morning", "open": ["b"]}. Without shifts, all
            outlets are open.'
        controls:
          anyOf:
          - items:
              $ref: '#/components/schemas/ControlRequest'
            maxItems: 20000
            type: array
          - type: 'null'
          description: A list of pressure switches.
        formula:
          anyOf:
          - $ref: '#/components/schemas/LossFormula'
          - type: string
          - type: 'null'
          description: An id from /v1/formulas, for each pipe that names no formula or method of its own.
        shift:
          anyOf:
          - maxLength: 64
            minLength: 1
            type: string
          - type: integer
          - type: 'null'
          description: The id of one shift. Only that shift is then solved and checked.
      required:
      - sources
      - nodes
      type: object
    NetworkResult:
      description: A network in each of its shifts. Velocity head is left out.
      properties:
        passes:
          type: boolean
        shifts:
          items:
            $ref: '#/components/schemas/ShiftResult'
          type: array
        checks:
          $ref: '#/components/schemas/Checks'
        sizes:
          items:
            $ref: '#/components/schemas/StandardSize'
          type: array
        method:
          type: string
        fluid:
          $ref: '#/components/schemas/Fluid'
        gravity_m_s2:
          type: number
        warnings:
          items:
            $ref: '#/components/schemas/Notice'
          type: array
        checks_not_made:
          items:
            $ref: '#/components/schemas/CheckNotMade'
          type: array
        columns:
          anyOf:
          - items:
              $ref: '#/components/schemas/SheetColumnReading'
            type: array
          - type: 'null'
          description: How each column was read. It is null unless the network came as tables.
        decimal:
          anyOf:
          - $ref: '#/components/schemas/DecimalReading'
          - type: 'null'
          description: The decimal mark that was used. It is null unless the network came as tables.
      required:
      - passes
      - shifts
      - checks
      - sizes
      - method
      - fluid
      - gravity_m_s2
      - warnings
      - checks_not_made
      - columns
      - decimal
      type: object
    Node:
      description: The inlet (after the pump), or the end of a segment.
      properties:
        name:
          anyOf:
          - type: string
          - type: 'null'
        distance_m:
          type: number
        elevation_m:
          description: The elevation above the inlet.
          type: number
        cumulative_loss_m:
          type: number
        pressure_head_m:
          type: number
        pressure_pa:
          description: Gauge pressure.
          type: number
        draw_off_m3_s:
          type: number
        min_head_m:
          anyOf:
          - type: number
          - type: 'null'
          description: The minimum pressure head required here.
      required:
      - name
      - distance_m
      - elevation_m
      - cumulative_loss_m
      - pressure_head_m
      - pressure_pa
      - draw_off_m3_s
      - min_head_m
      type: object
    NodeEmitterRequest:
      additionalProperties: false
      description: A sprinkler, a nozzle or a leak.
      properties:
        flow:
          anyOf:
          - $ref: '#/components/schemas/Flow'
            examples:
            - 2 L/h
            x-accepted: from 1e-12 to 100000 m3/s
          - type: 'null'
          description: The nominal flow, such as "2 L/h". For drip tape, it may be a flow per length,
            such as "0.45 gpm/100 ft".
        head:
          anyOf:
          - $ref: '#/components/schemas/Head'
            examples:
            - 10 m
            x-accepted: from 0.01 to 10000 m
          - type: 'null'
          description: The pressure at which the emitter discharges its nominal flow, such as "10 m".
        exponent:
          anyOf:
          - maximum: 3
            minimum: 0
            type: number
          - type: 'null'
          description: The emitter exponent, from 0 to 3. It is 0.5 for a nozzle.
        k:
          anyOf:
          - exclusiveMinimum: 0
            maximum: 1000000000.0
            type: number
          - type: 'null'
          description: The maker's k in q = k H^x, in place of `flow`. It needs `flow_unit` and `head_unit`.
        x:
          anyOf:
          - maximum: 1
            minimum: 0
            type: number
          - type: 'null'
          description: Another name for `exponent`.
        flow_unit:
          anyOf:
          - enum:
            - m3/s
            - m3/min
            - m3/h
            - m3/d
            - L/s
            - L/min
            - L/h
            - L/d
            - mL/s
            - mL/min
            - mL/h
            - ML/d
            - gpm
            - gph
            - gpd
            - MGD
            - cfs
            - cfm
            - ac-ft/d
            - ac-in/h
            - igpm
            type: string
          - type: string
          - type: 'null'
          description: The unit of q in q = k H^x, such as "L/h".
        head_unit:
          anyOf:
          - enum:
            - m
            - cm
            - mm
            - ft
            - in
            - mca
            - mH2O
            - cmH2O
            - mmH2O
            - ftH2O
            - inH2O
            - Pa
            - kPa
            - MPa
            - mbar
            - bar
            - atm
            - psi
            - kgf/cm2
            - mmHg
            - inHg
            type: string
          - type: string
          - type: 'null'
          description: The unit of H in q = k H^x, such as "m", "kPa" or "psi".
        min_head:
          anyOf:
          - $ref: '#/components/schemas/Head'
            examples:
            - 10 m
            x-accepted: from 0.01 to 10000 m
          - type: 'null'
          description: The minimum working pressure of a compensating emitter. Below it, the emitter acts
            as an orifice.
        max_head:
          anyOf:
          - $ref: '#/components/schemas/Head'
            examples:
            - 10 m
            x-accepted: from 0.01 to 10000 m
          - type: 'null'
          description: The maximum pressure of the emitter or its tape, such as "4 bar".
        loss_coefficient:
          description: The loss coefficient K of the emitter's barb, from 0 to 1000. It applies to the
            segment before the emitter. A drip line without it gets a caution. The default is 0.
          maximum: 1000
          minimum: 0
          type: number
          x-default: 0
        equivalent_length:
          anyOf:
          - $ref: '#/components/schemas/Length'
            examples:
            - 0.5 m
            x-accepted: from 0 to 1e+07 m
          - type: 'null'
          description: The extra length of pipe that loses as much as one barb, such as "0.1 m", in place
            of `loss_coefficient`.
        variation_coefficient:
          anyOf:
          - maximum: 0.75
            minimum: 0
            type: number
          - examples:
            - 5 %
            type: string
          description: The maker's coefficient of variation (Cv), from 0 to 0.75, such as 0.05 or "5 %".
            It is used for emission uniformity (EU). The default is 0.
          x-default: 0
        per_plant:
          description: The number of emitters per plant, from 1 to 1000. It is used for emission uniformity
            (EU). The default is 1.
          maximum: 1000
          minimum: 1
          type: number
          x-default: 1
      type: object
    NodeRequest:
      additionalProperties: false
      properties:
        id:
          anyOf:
          - maxLength: 64
            minLength: 1
            type: string
          - type: integer
          description: A name that no other node or source has.
        x:
          anyOf:
          - maximum: 1000000000000.0
            minimum: -1000000000000.0
            type: number
          - type: 'null'
          description: The x coordinate on the map, in any unit.
        y:
          anyOf:
          - maximum: 1000000000000.0
            minimum: -1000000000000.0
            type: number
          - type: 'null'
          description: The y coordinate on the map, in the same unit as `x`.
        tag:
          anyOf:
          - maxLength: 255
            type: string
          - type: 'null'
          description: Any text of up to 255 characters, which is returned with the node's results.
        elevation:
          $ref: '#/components/schemas/Length'
          description: The node's elevation, such as "10 m".
          examples:
          - 2 m
          x-accepted: from -100000 to 100000 m
        demand:
          anyOf:
          - $ref: '#/components/schemas/Flow'
            examples:
            - 10 m3/h
            x-accepted: from -100000 to 100000 m3/s
          - type: 'null'
          description: A flow that is drawn at any pressure, such as "8 L/s". A negative demand is an
            inflow.
        emitter:
          anyOf:
          - $ref: '#/components/schemas/NodeEmitterRequest'
          - type: 'null'
          description: 'An object such as {"flow": "1.2 m3/h", "head": "30 m", "exponent": 0.5}.'
        lateral:
          anyOf:
          - $ref: '#/components/schemas/SizedLateral'
          - type: 'null'
          description: A lateral in the form that /v1/lateral takes, without an inlet pressure.
        block:
          anyOf:
          - $ref: '#/components/schemas/BlockShape'
          - type: 'null'
          description: A block in the form that /v1/block takes, without an inlet pressure.
        min_head:
          anyOf:
          - $ref: '#/components/schemas/Head'
            examples:
            - 10 m
            x-accepted: from -1e+07 to 1e+07 m
          - type: 'null'
          description: The minimum pressure, such as "25 m". A shut outlet needs none.
        max_head:
          anyOf:
          - $ref: '#/components/schemas/Head'
            examples:
            - 10 m
            x-accepted: from -1e+07 to 1e+07 m
          - type: 'null'
          description: The maximum pressure, such as "60 m".
      required:
      - id
      - elevation
      type: object
    NodeResult:
      properties:
        id:
          type: string
        total_head_m:
          anyOf:
          - type: number
          - type: 'null'
          description: The elevation plus the pressure head. It is null where a demand is cut off from
            every source.
        pressure_head_m:
          anyOf:
          - type: number
          - type: 'null'
          description: The pressure head. It is null where a demand is cut off from every source.
        outflow_m3_s:
          description: The flow that leaves the network here. It is negative at a source that supplies
            water.
          type: number
        tag:
          anyOf:
          - type: string
          - type: 'null'
      required:
      - id
      - total_head_m
      - pressure_head_m
      - outflow_m3_s
      - tag
      type: object
    Notice:
      description: A warning about an answer.
      properties:
        code:
          anyOf:
          - enum:
            - below_min_head
            - above_max_head
            - negative_pressure
            - below_vapour_pressure
            - demand_not_met
            - dry_emitters
            - below_nominal_flow
            - above_nominal_flow
            - high_flow_variation
            - regulator_starved
            - high_velocity
            - low_draw_off_head
            - cannot_flush
            - min_head_assumed
            - emitter_loss_left_out
            - length_capped
            - shorter_lines_exceed_limit
            - above_pressure_rating
            - above_pressure_rating_when_shut
            - not_checked_when_shut
            - too_hot_for_rating
            - low_npsh
            - pump_not_submerged
            - intake_above_water
            - need_not_met
            - implausible_pump_duty
            - pump_delivers_nothing
            - beyond_pump_curve
            - above_full_speed
            - no_pump_needed
            - beyond_drawdown_curve
            - rising_main_left_out
            - vapour_pressure_assumed
            - valve_below_setting
            - breaker_against_flow
            - never_open
            - nodes_shut_in
            - transitional_flow
            - far_from_baseline
            - beyond_chart
            - out_of_range
            - no_interval
            - baseline_fallback
            - hazen_williams_out_of_range
            - manning_out_of_range
            - hazen_williams_disagrees
            - manning_disagrees
            - coefficient_assumed
            - method_not_used
            - formula_not_used
            - no_exact_solution
            - multiple_solutions
            - ambiguous_number
            - nominal_diameter
            - suspicious_roughness
            - suspicious_diameter
            - suspicious_coefficient
            - suspicious_viscosity
            - suspicious_density
            - suspicious_gravity
            - suspicious_slope
            - density_assumed
            - roughness_range
            - ambiguous_size
            - grade_assumed
            - length_assumed
            - wall_assumed
            - not_proven_best
            - time_limit_reached
            - velocity_not_limited
            - far_from_estimate
            - pump_head_chosen
            - sizes_kept
            - unused_item_price
            - ambiguous_price
            - drip_tube_as_main
            - above_max_velocity
            - own_figure_differs
            - unread_column
            - doubtful_column
            - unread_note
            - price_rows_left_out
            - elevations_assumed
            - shift_assumed
            - rows_passed_over
            - class_not_rated
            - other_sheets
            - rows_left_out
            - not_turbulent
            - fields_not_used
            - temperature_assumed
            - level_assumed
            - mercury_reading
            - roughness_assumed
            - looks_like_fanning
            - roughness_not_resolved
            - roughness_within_rig_error
            - below_smooth_pipe
            - poor_fit
            - narrow_range
            - matched_for_epanet
            - left_out_for_epanet
            - renamed_for_epanet
            - epanet_differs
            - time_zero_only
            - placeholder_bores
            - ignored_line
            - unusual_line
            - epanet_versions_differ
            - manning_n_scaled
            - epanet_pump_power
            type: string
          - type: string
          description: A stable code, for programs to match on.
        message:
          description: The text for people to read. Its wording may change.
          type: string
        severity:
          $ref: '#/components/schemas/Severity'
          default: caution
        unit:
          anyOf:
          - type: string
          - type: 'null'
          description: The unit of the values and limits in `places`. It is SI in every language.
        place_count:
          default: 0
          type: integer
        places:
          description: The places where the warning applies, with the worst first. Up to 10,000 are listed.
          items:
            $ref: '#/components/schemas/WarningPlace'
          type: array
      required:
      - code
      - message
      - severity
      - unit
      - place_count
      - places
      type: object
    OppositeLateralRequest:
      description: The laterals on the other side, by what differs from `lateral`.
      type: object
      properties:
        roughness:
          anyOf:
          - $ref: '#/components/schemas/Length'
            examples:
            - 0.0015 mm
            x-accepted: from 0 to 10 m
          - type: 'null'
          description: The pipe's absolute roughness, such as "0.0015 mm".
        material:
          anyOf:
          - enum:
            - pvc
            - hdpe
            - pvc_irrigation
            - lldpe
            - drawn_tubing
            - commercial_steel
            - galvanized_iron
            - cast_iron
            - concrete
            - aluminium
            - pex
            - ductile_iron
            - fibre_cement
            - lay_flat
            type: string
          - type: string
          - type: 'null'
          description: The pipe's material, in place of `roughness`. Give an id from /v1/materials or
            an everyday name.
        formula:
          anyOf:
          - $ref: '#/components/schemas/LossFormula'
          - type: string
          - type: 'null'
          description: A head-loss formula's id from /v1/formulas, such as `flamant`. The default is `darcy_weisbach`.
            If only a C or an n is given, it is `hazen_williams` or `manning`.
        formula_coefficient:
          anyOf:
          - maximum: 1000000.0
            minimum: 1.0e-12
            type: number
          - type: 'null'
          description: The coefficient of `formula`, such as Scobey's Ks. The default is the material's
            value.
        hazen_williams_c:
          anyOf:
          - maximum: 1000000.0
            minimum: 0.01
            type: number
          - type: 'null'
          description: The Hazen-Williams C, usually from 10 to 200. The default is the material's value.
        manning_n:
          anyOf:
          - maximum: 10
            minimum: 1.0e-05
            type: number
          - type: 'null'
          description: The Manning n, usually from 0.005 to 0.1. The default is the material's value.
        diameter:
          anyOf:
          - $ref: '#/components/schemas/Length'
            examples:
            - 50 mm
            x-accepted: from 1e-05 to 100 m
          - type: 'null'
          description: The inside diameter, such as "50 mm".
        size:
          anyOf:
          - maxLength: 200
            minLength: 1
            type: string
          - type: 'null'
          description: A standard pipe, such as "2 in PVC Sch 40", in place of `diameter` and `material`.
        sections:
          anyOf:
          - items:
              $ref: '#/components/schemas/SectionRequest'
            maxItems: 50
            minItems: 1
            type: array
          - type: 'null'
          description: A list of 1 to 50 bores or sizes, in order from the inlet, in place of `diameter`.
        slope:
          anyOf:
          - maximum: 1
            minimum: -1
            type: number
          - examples:
            - -2 %
            type: string
          - type: 'null'
          description: The rise divided by the pipe's length. A negative slope, such as -0.02 or "-2 %",
            is downhill. The default is level ground.
        elevation_profile:
          anyOf:
          - items:
              $ref: '#/components/schemas/GroundPoint'
            maxItems: 20001
            minItems: 2
            type: array
          - type: 'null'
          description: A list of 2 to 20001 ground points, starting at distance 0, in place of `slope`.
        spacing:
          $ref: '#/components/schemas/Length'
          description: The distance between emitters, such as "0.5 m".
          examples:
          - 0.5 m
          x-accepted: from 0.001 to 10000 m
        first_emitter_distance:
          anyOf:
          - $ref: '#/components/schemas/Length'
            examples:
            - 0.5 m
            x-accepted: from 0 to 1e+07 m
          - type: 'null'
          description: The distance from the inlet to the first emitter. The default is one spacing.
        riser_height:
          anyOf:
          - $ref: '#/components/schemas/Length'
            examples:
            - 2 m
            x-accepted: from -100000 to 100000 m
          - type: 'null'
          description: The height of each emitter or sprinkler above the pipe, such as "3 ft".
        emitter:
          $ref: '#/components/schemas/EmitterRequest'
          description: 'An object such as {"flow": "2 L/h", "head": "10 m", "exponent": 0.5}.'
        method:
          anyOf:
          - maxLength: 64
            minLength: 1
            type: string
          - type: 'null'
          description: 'The friction method for this pipe alone: `auto` or a correlation''s id. The default
            is the request''s method.'
        emitter_count:
          anyOf:
          - maximum: 20000
            minimum: 0
            type: integer
          - items:
              maximum: 20000
              minimum: 0
              type: integer
            maxItems: 20000
            type: array
          description: The number of emitters on a lateral, from 1 to 20000, or a list with one number
            for each take-off. In a list, 0 means no lateral.
        length:
          anyOf:
          - $ref: '#/components/schemas/Length'
            examples:
            - 0.5 m
            x-accepted: from 0 to 1e+07 m
          - items:
              $ref: '#/components/schemas/Length'
              examples:
              - 0.5 m
              x-accepted: from 0 to 1e+07 m
            maxItems: 20000
            type: array
          description: The lateral's length, such as "80 m", or a list of lengths, in place of `emitter_count`.
      additionalProperties: false
    OutletResult:
      description: The lateral or the block at a node.
      properties:
        id:
          type: string
        emitter_count:
          type: integer
        inlet_flow_m3_s:
          type: number
        min_head_m:
          type: number
        max_head_m:
          type: number
        uniformity:
          anyOf:
          - $ref: '#/components/schemas/Uniformity'
          - type: 'null'
      required:
      - id
      - emitter_count
      - inlet_flow_m3_s
      - min_head_m
      - max_head_m
      - uniformity
      type: object
    PipeBatchRequest:
      additionalProperties: false
      description: Many pipes. Any other field given here applies to each pipe that does not give its
        own.
      properties:
        flow:
          anyOf:
          - $ref: '#/components/schemas/Flow'
            examples:
            - 10 m3/h
            x-accepted: from -100000 to 100000 m3/s
          - type: 'null'
          description: A flow such as "10 m3/h". A negative flow runs in reverse.
        velocity:
          anyOf:
          - $ref: '#/components/schemas/Velocity'
            examples:
            - 1.5 m/s
            x-accepted: from -10000 to 10000 m/s
          - type: 'null'
          description: A mean velocity such as "1.5 m/s", in place of `flow`.
        roughness:
          anyOf:
          - $ref: '#/components/schemas/Length'
            examples:
            - 0.0015 mm
            x-accepted: from 0 to 10 m
          - type: 'null'
          description: The pipe's absolute roughness, such as "0.0015 mm".
        material:
          anyOf:
          - enum:
            - pvc
            - hdpe
            - pvc_irrigation
            - lldpe
            - drawn_tubing
            - commercial_steel
            - galvanized_iron
            - cast_iron
            - concrete
            - aluminium
            - pex
            - ductile_iron
            - fibre_cement
            - lay_flat
            type: string
          - type: string
          - type: 'null'
          description: The pipe's material, in place of `roughness`. Give an id from /v1/materials or
            an everyday name.
        formula:
          anyOf:
          - $ref: '#/components/schemas/LossFormula'
          - type: string
          - type: 'null'
          description: A head-loss formula's id from /v1/formulas, such as `flamant`. The default is `darcy_weisbach`.
            If only a C or an n is given, it is `hazen_williams` or `manning`.
        formula_coefficient:
          anyOf:
          - maximum: 1000000.0
            minimum: 1.0e-12
            type: number
          - type: 'null'
          description: The coefficient of `formula`, such as Scobey's Ks. The default is the material's
            value.
        hazen_williams_c:
          anyOf:
          - maximum: 1000000.0
            minimum: 0.01
            type: number
          - type: 'null'
          description: The Hazen-Williams C, usually from 10 to 200. The default is the material's value.
        manning_n:
          anyOf:
          - maximum: 10
            minimum: 1.0e-05
            type: number
          - type: 'null'
          description: The Manning n, usually from 0.005 to 0.1. The default is the material's value.
        diameter:
          anyOf:
          - $ref: '#/components/schemas/Length'
            examples:
            - 50 mm
            x-accepted: from 1e-05 to 100 m
          - type: 'null'
          description: The inside diameter, such as "50 mm".
        size:
          anyOf:
          - maxLength: 200
            minLength: 1
            type: string
          - type: 'null'
          description: A standard pipe, such as "2 in PVC Sch 40", in place of `diameter` and `material`.
        available_diameters:
          anyOf:
          - items:
              $ref: '#/components/schemas/Length'
              examples:
              - 50 mm
              x-accepted: from 1e-05 to 100 m
            maxItems: 200
            minItems: 1
            type: array
          - type: 'null'
          description: A list of 1 to 200 bores. The smallest one that meets the limits is chosen.
        series:
          anyOf:
          - maxLength: 200
            minLength: 1
            type: string
          - type: 'null'
          description: The id or name of a pipe series, such as "PVC Sch 40", in place of `available_diameters`.
        minor_loss_coefficient:
          description: The sum of the fittings' loss coefficients K, from 0 to 1e12. The default is 0.
          maximum: 1000000000000.0
          minimum: 0
          type: number
          x-default: 0
        fittings:
          anyOf:
          - items:
              anyOf:
              - enum:
                - globe_valve
                - angle_valve
                - swing_check_valve
                - gate_valve
                - short_radius_elbow
                - medium_radius_elbow
                - long_radius_elbow
                - elbow_45
                - return_bend
                - tee_run
                - tee_branch
                - square_entrance
                - exit
                - elbow_90
                - bend_90
                - bend_45
                - foot_valve
                - strainer
                - foot_valve_with_strainer
                - reducer
                - enlargement
                - projecting_entrance
                - venturi_meter
                - ball_valve
                - butterfly_valve
                type: string
              - type: string
            maxItems: 100
            type: array
          - type: string
          - type: 'null'
          description: Up to 100 fittings by id or name, such as "2 x gate valve" or "solenoid valve Kv
            40".
        minor_loss_percent:
          description: The minor losses as a percentage of the friction loss, such as 10. The default
            is 0.
          maximum: 1000
          minimum: 0
          type: number
          x-default: 0
        equivalent_length:
          anyOf:
          - $ref: '#/components/schemas/Length'
            examples:
            - 0.5 m
            x-accepted: from 0 to 1e+07 m
          - type: 'null'
          description: The extra length of pipe that loses as much as the fittings, such as "12 m".
        fixed_loss:
          anyOf:
          - $ref: '#/components/schemas/Head'
            examples:
            - 10 m
            x-accepted: from 0 to 100000 m
          - type: 'null'
          description: A loss that is the same at any flow, such as a filter's "0.3 bar".
        head_loss:
          anyOf:
          - $ref: '#/components/schemas/Head'
            examples:
            - 5 m
            x-accepted: from -1e+07 to 1e+07 m
          - type: 'null'
          description: The head loss, including minor losses, such as "5 m", "0.5 bar" or "2 ft/100 ft".
        length:
          anyOf:
          - $ref: '#/components/schemas/Length'
            examples:
            - 200 m
            x-accepted: above 0 and up to 1e+09 m
          - type: 'null'
          description: The pipe's length, such as "200 m".
        max_velocity:
          anyOf:
          - $ref: '#/components/schemas/Velocity'
            examples:
            - 1.5 m/s
            x-accepted: from 0.001 to 10000 m/s
          - type: 'null'
          description: The maximum velocity, such as "1.5 m/s".
        method:
          description: 'The friction method: `auto`, or a correlation''s id such as `colebrook`. A named
            correlation runs without the guard. The default is `auto`, but laterals, blocks and networks
            use `continuous`, which loses up to 3 % more in smooth pipe.'
          maxLength: 64
          minLength: 1
          type: string
          x-default: auto
        basis:
          $ref: '#/components/schemas/Basis'
          description: 'The scorecard that ranks correlations: `published`, `regime` or `colebrook`. The
            default is "published".'
          x-default: published
        candidates:
          anyOf:
          - items:
              maxLength: 64
              minLength: 1
              type: string
            maxItems: 200
            minItems: 1
            type: array
          - type: 'null'
          description: A list of 1 to 200 correlation ids that `auto` may choose from.
        max_shortfall_percent:
          anyOf:
          - maximum: 100
            minimum: 0
            type: number
          - type: 'null'
          description: The percentage by which `auto` may fall below the baseline, from 0 to 100. Null
            turns the guard off, both below and above the baseline. The default is 3.0.
          x-default: 3.0
        fluid:
          anyOf:
          - $ref: '#/components/schemas/FluidRequest'
          - type: 'null'
          description: 'The fluid, as an object such as {"temperature": "25 °C"}. The default is water
            at 20 °C.'
        gravity:
          anyOf:
          - $ref: '#/components/schemas/Acceleration'
            examples:
            - 9.81 m/s2
            x-accepted: from 0.1 to 100 m/s2
          - type: 'null'
          description: The acceleration of gravity. The default is 9.80665 m/s2.
        pipes:
          description: A list of request bodies for /v1/pipe/head-loss, /flow or /diameter, in any mix.
          items:
            $ref: '#/components/schemas/BatchPipeRequest'
          type: array
      required:
      - pipes
      type: object
    PipeBatchResult:
      description: One result for each row, null where the row has an error.
      properties:
        results:
          items:
            anyOf:
            - $ref: '#/components/schemas/PipeResult'
            - type: 'null'
          type: array
        lines:
          anyOf:
          - items:
              type: integer
            type: array
          - type: 'null'
          description: The row numbers that a spreadsheet shows. It is null unless the input is a table.
        errors:
          items:
            $ref: '#/components/schemas/RowError'
          type: array
        warnings:
          items:
            $ref: '#/components/schemas/BatchWarning'
          type: array
        columns:
          anyOf:
          - items:
              $ref: '#/components/schemas/ColumnReading'
            type: array
          - type: 'null'
        decimal:
          anyOf:
          - $ref: '#/components/schemas/DecimalReading'
          - type: 'null'
        lines_passed_over:
          anyOf:
          - items:
              type: integer
            type: array
          - type: 'null'
      required:
      - results
      - lines
      - errors
      - warnings
      - columns
      - decimal
      - lines_passed_over
      type: object
    PipeComparison:
      description: One pipe's head loss by every correlation and formula.
      properties:
        reynolds:
          type: number
        relative_roughness:
          type: number
        regime:
          $ref: '#/components/schemas/Regime'
        basis:
          $ref: '#/components/schemas/Basis'
        selected:
          description: The id that the same request to /v1/pipe/head-loss uses.
          type: string
        selection:
          $ref: '#/components/schemas/PipeResult'
          description: That request's whole answer.
        baseline_head_loss_m:
          type: number
        mre_reference:
          description: The id of the equation that every MRE here is against.
          type: string
        hazen_williams:
          anyOf:
          - $ref: '#/components/schemas/HazenWilliams'
          - type: 'null'
          description: The loss by Hazen-Williams. It is null unless C is given or is known for the material.
        results:
          description: One row for each correlation. Valid ones come first, starting with the nearest
            to the baseline.
          items:
            $ref: '#/components/schemas/PipeComparisonRow'
          type: array
        warnings:
          items:
            $ref: '#/components/schemas/Notice'
          type: array
        formulas:
          description: One row for each head-loss formula, sorted in the same way as `results`.
          items:
            $ref: '#/components/schemas/FormulaComparisonRow'
          type: array
      required:
      - reynolds
      - relative_roughness
      - regime
      - basis
      - selected
      - selection
      - baseline_head_loss_m
      - mre_reference
      - hazen_williams
      - results
      - warnings
      - formulas
      type: object
    PipeComparisonRow:
      properties:
        correlation:
          type: string
        darcy_friction_factor:
          anyOf:
          - type: number
          - type: 'null'
        reason:
          anyOf:
          - type: string
          - type: 'null'
        in_range:
          type: boolean
        deviation_percent:
          anyOf:
          - type: number
          - type: 'null'
        mre_percent:
          anyOf:
          - type: number
          - type: 'null'
        grade:
          anyOf:
          - $ref: '#/components/schemas/Grade'
          - type: 'null'
        deviation_grade:
          anyOf:
          - $ref: '#/components/schemas/Grade'
          - type: 'null'
        head_loss_m:
          anyOf:
          - type: number
          - type: 'null'
          description: The head loss, including minor losses. `deviation_percent` compares f, so it leaves
            them out.
      required:
      - correlation
      - darcy_friction_factor
      - reason
      - in_range
      - deviation_percent
      - mre_percent
      - grade
      - deviation_grade
      - head_loss_m
      type: object
    PipeResult:
      description: One pipe at one flow. Losses have the sign of the flow.
      properties:
        head_loss_m:
          description: Friction and minor losses together.
          type: number
        friction_loss_m:
          description: The friction loss over the length plus the equivalent length.
          type: number
        minor_loss_m:
          description: The losses from K, Kv and `minor_loss_percent`, plus the fixed loss.
          type: number
        pressure_drop_pa:
          type: number
        flow_m3_s:
          type: number
        velocity_m_s:
          type: number
        diameter_m:
          type: number
        length_m:
          type: number
        reynolds:
          type: number
        relative_roughness:
          anyOf:
          - type: number
          - type: 'null'
          description: The roughness divided by the bore. It is null if the pipe has a formula but no
            roughness.
        darcy_friction_factor:
          anyOf:
          - type: number
          - type: 'null'
          description: The Darcy friction factor f. It is null at zero flow.
        regime:
          anyOf:
          - $ref: '#/components/schemas/Regime'
          - type: 'null'
          description: The flow regime. It is null at zero flow.
        correlation:
          anyOf:
          - type: string
          - type: 'null'
          description: The id of the correlation used, or null at zero flow. If a formula other than Darcy-Weisbach
            is used, this is its id, and f is the value that gives the same loss.
        friction:
          anyOf:
          - $ref: '#/components/schemas/FrictionResult'
          - type: 'null'
          description: The details of how f was chosen. It is null at zero flow.
        roughness_m:
          anyOf:
          - type: number
          - type: 'null'
          description: The absolute roughness. It is null if the pipe has a formula but no roughness.
        material:
          anyOf:
          - $ref: '#/components/schemas/Material'
          - type: 'null'
        minor_loss_coefficient:
          description: The total loss coefficient K, including that of the named fittings.
          type: number
        fluid:
          $ref: '#/components/schemas/Fluid'
        hazen_williams:
          anyOf:
          - $ref: '#/components/schemas/HazenWilliams'
          - type: 'null'
          description: The loss by Hazen-Williams. It is null unless C is given or is known for the material.
        required_diameter_m:
          anyOf:
          - type: number
          - type: 'null'
          description: The minimum bore that meets the limits, when a size is chosen. `diameter_m` is
            then the bore of the chosen size.
        warnings:
          items:
            $ref: '#/components/schemas/Notice'
          type: array
        friction_loss_m_per_100_m:
          default: 0.0
          description: The friction loss in m per 100 m, which is the same number in ft per 100 ft.
          type: number
        size:
          anyOf:
          - $ref: '#/components/schemas/StandardSize'
          - type: 'null'
          description: The standard pipe that was named or picked.
        formula:
          anyOf:
          - $ref: '#/components/schemas/LossFormula'
          - type: string
          default: darcy_weisbach
        deviation_percent:
          anyOf:
          - type: number
          - type: 'null'
          description: The deviation of the friction loss from the baseline. A negative value is below
            the baseline.
        deviation_grade:
          anyOf:
          - $ref: '#/components/schemas/Grade'
          - type: 'null'
        manning_n:
          anyOf:
          - type: number
          - type: 'null'
          description: The Manning n. It is null unless Manning's formula is used.
        formula_coefficient:
          anyOf:
          - type: number
          - type: 'null'
          description: The coefficient of the formula used. It is null if the formula has none.
        fittings:
          items:
            $ref: '#/components/schemas/FittingCount'
          type: array
        equivalent_length_m:
          default: 0.0
          type: number
        fixed_loss_m:
          default: 0.0
          type: number
        equivalent_hazen_williams_c:
          anyOf:
          - type: number
          - type: 'null'
          description: The C that gives this friction loss at this flow.
        uncertainty:
          anyOf:
          - $ref: '#/components/schemas/Uncertainty'
          - type: 'null'
          description: The 95 % intervals. It is null unless they were asked for.
      required:
      - head_loss_m
      - friction_loss_m
      - minor_loss_m
      - pressure_drop_pa
      - flow_m3_s
      - velocity_m_s
      - diameter_m
      - length_m
      - reynolds
      - relative_roughness
      - darcy_friction_factor
      - regime
      - correlation
      - friction
      - roughness_m
      - material
      - minor_loss_coefficient
      - fluid
      - hazen_williams
      - required_diameter_m
      - warnings
      - friction_loss_m_per_100_m
      - size
      - formula
      - deviation_percent
      - deviation_grade
      - manning_n
      - formula_coefficient
      - fittings
      - equivalent_length_m
      - fixed_loss_m
      - equivalent_hazen_williams_c
      - uncertainty
      type: object
    PipelineRequest:
      additionalProperties: false
      description: Pipes in series. Give `outlet_head` to size a pump, or `inlet_head` alone for pressures.
      properties:
        method:
          description: 'The friction method: `auto`, or a correlation''s id such as `colebrook`. A named
            correlation runs without the guard. The default is `auto`, but laterals, blocks and networks
            use `continuous`, which loses up to 3 % more in smooth pipe.'
          maxLength: 64
          minLength: 1
          type: string
          x-default: auto
        basis:
          $ref: '#/components/schemas/Basis'
          description: 'The scorecard that ranks correlations: `published`, `regime` or `colebrook`. The
            default is "published".'
          x-default: published
        candidates:
          anyOf:
          - items:
              maxLength: 64
              minLength: 1
              type: string
            maxItems: 200
            minItems: 1
            type: array
          - type: 'null'
          description: A list of 1 to 200 correlation ids that `auto` may choose from.
        max_shortfall_percent:
          anyOf:
          - maximum: 100
            minimum: 0
            type: number
          - type: 'null'
          description: The percentage by which `auto` may fall below the baseline, from 0 to 100. Null
            turns the guard off, both below and above the baseline. The default is 3.0.
          x-default: 3.0
        fluid:
          anyOf:
          - $ref: '#/components/schemas/FluidRequest'
          - type: 'null'
          description: 'The fluid, as an object such as {"temperature": "25 °C"}. The default is water
            at 20 °C.'
        gravity:
          anyOf:
          - $ref: '#/components/schemas/Acceleration'
            examples:
            - 9.81 m/s2
            x-accepted: from 0.1 to 100 m/s2
          - type: 'null'
          description: The acceleration of gravity. The default is 9.80665 m/s2.
        uncertainty:
          anyOf:
          - type: boolean
          - $ref: '#/components/schemas/UncertaintyRequest'
          - type: 'null'
          description: 'A request for a 95 % interval. Give true, or your own ranges, such as {"scatter_percent":
            4}.'
        max_rating_percent:
          description: The percentage of a standard pipe's pressure rating that may be used, from 10 to
            100. A value of 72 allows for surge. The default is 100.
          maximum: 100
          minimum: 10
          type: number
          x-default: 100
        segments:
          description: A list of 1 to 1000 segments, in order from the inlet.
          items:
            $ref: '#/components/schemas/SegmentRequest'
          maxItems: 1000
          minItems: 1
          type: array
        flow:
          anyOf:
          - $ref: '#/components/schemas/Flow'
            examples:
            - 10 m3/h
            x-accepted: from 0 to 100000 m3/s
          - type: 'null'
          description: The flow at the inlet. The default is the sum of the draw-offs.
        inlet_head:
          anyOf:
          - $ref: '#/components/schemas/Head'
            examples:
            - 10 m
            x-accepted: from -1e+07 to 1e+07 m
          - type: 'null'
          description: The gauge pressure before any pump and its `suction`. A suction lift is negative.
        outlet_head:
          anyOf:
          - $ref: '#/components/schemas/Head'
            examples:
            - 10 m
            x-accepted: from -1e+07 to 1e+07 m
          - type: 'null'
          description: The gauge pressure required at the outlet, such as "2 bar".
        pump_efficiency:
          anyOf:
          - maximum: 1
            minimum: 0.01
            type: number
          - examples:
            - 70 %
            type: string
          - type: 'null'
          description: The pump's efficiency, from 0.01 to 1, such as 0.7 or "70 %".
        formula:
          anyOf:
          - $ref: '#/components/schemas/LossFormula'
          - type: string
          - type: 'null'
          description: An id from /v1/formulas, for each segment that names no formula or method of its
            own.
        suction:
          anyOf:
          - items:
              $ref: '#/components/schemas/SuctionSegmentRequest'
            maxItems: 20
            type: array
          - type: 'null'
          description: A list of up to 20 segments before the pump. Their rises are measured from the
            water's surface.
        npsh_required:
          anyOf:
          - $ref: '#/components/schemas/Head'
            examples:
            - 10 m
            x-accepted: from 0 to 100000 m
          - type: 'null'
          description: The net positive suction head (NPSH) that the pump requires at this flow, such
            as "3 m".
        altitude:
          anyOf:
          - $ref: '#/components/schemas/Length'
            examples:
            - 800 m
            x-accepted: from -500 to 6000 m
          - type: 'null'
          description: The site's height above sea level, which sets the atmospheric pressure. The default
            is 0 m.
        vapour_pressure:
          anyOf:
          - $ref: '#/components/schemas/Head'
            examples:
            - 10 m
            x-accepted: from 0 to 100000 m
          - type: 'null'
          description: The liquid's absolute vapour pressure, such as "2.3 kPa". The default is that of
            water.
        drawdown:
          anyOf:
          - items:
              $ref: '#/components/schemas/HeadPoint'
            maxItems: 200
            minItems: 1
            type: array
          - type: 'null'
          description: A well's drawdown curve, as points of flow and fall in water level. With one point,
            the drawdown is proportional to the flow.
        submersible:
          anyOf:
          - type: boolean
          - type: 'null'
          description: Whether the pump is submersible. If it is, `inlet_head` is the static water level.
        pump_depth:
          anyOf:
          - $ref: '#/components/schemas/Length'
            examples:
            - 200 m
            x-accepted: above 0 and up to 1e+09 m
          - type: 'null'
          description: The depth of a submersible pump below the inlet, such as "48 m".
        rising_main:
          anyOf:
          - $ref: '#/components/schemas/RisingMainRequest'
          - type: 'null'
          description: An object with the size and fittings of the pipe from a submersible pump up to
            the inlet.
      required:
      - segments
      type: object
    PipelineResult:
      description: Losses and pressures along pipes in series. Velocity head is left out of the pressures.
      properties:
        passes:
          type: boolean
        inlet_flow_m3_s:
          type: number
        outlet_flow_m3_s:
          description: The flow that leaves the last node, after its draw-off.
          type: number
        head_loss_m:
          description: The head loss from the inlet, after any pump, to the outlet.
          type: number
        rise_m:
          description: The rise from the inlet, after any pump, to the outlet.
          type: number
        inlet_head_m:
          description: The pressure head at the inlet, after the pump if there is one.
          type: number
        outlet_head_m:
          type: number
        pump_head_m:
          anyOf:
          - type: number
          - type: 'null'
          description: The head that the pump must deliver. It is null unless a pump is sized.
        hydraulic_power_w:
          anyOf:
          - type: number
          - type: 'null'
        shaft_power_w:
          anyOf:
          - type: number
          - type: 'null'
          description: The pump's shaft power. It is null unless a pump is sized and its efficiency is
            given.
        fluid:
          $ref: '#/components/schemas/Fluid'
        nodes:
          description: The inlet, then the end of each segment.
          items:
            $ref: '#/components/schemas/Node'
          type: array
        segments:
          items:
            $ref: '#/components/schemas/PipeResult'
          type: array
        warnings:
          items:
            $ref: '#/components/schemas/Notice'
          type: array
        governing_node:
          anyOf:
          - type: integer
          - type: 'null'
          description: The position in `nodes` of the node whose minimum pressure is the hardest to meet.
        npsh_available_m:
          anyOf:
          - type: number
          - type: 'null'
          description: The net positive suction head (NPSH) available. It is null unless a pump is sized.
        suction:
          anyOf:
          - $ref: '#/components/schemas/Suction'
          - type: 'null'
          description: The conditions on the pump's suction side. It is null unless a pump is sized.
        well:
          anyOf:
          - $ref: '#/components/schemas/Well'
          - type: 'null'
          description: The state of the well. It is null without a `drawdown` or a submersible pump.
        uncertainty:
          anyOf:
          - $ref: '#/components/schemas/Uncertainty'
          - type: 'null'
          description: The 95 % intervals. It is null unless they were asked for.
      required:
      - passes
      - inlet_flow_m3_s
      - outlet_flow_m3_s
      - head_loss_m
      - rise_m
      - inlet_head_m
      - outlet_head_m
      - pump_head_m
      - hydraulic_power_w
      - shaft_power_w
      - fluid
      - nodes
      - segments
      - warnings
      - governing_node
      - npsh_available_m
      - suction
      - well
      - uncertainty
      type: object
    Place:
      description: One emitter.
      properties:
        take_off:
          description: The take-off's position along the manifold, counted from 0.
          type: integer
        side:
          enum:
          - lateral
          - opposite_lateral
          type: string
        emitter:
          description: The emitter's position along the lateral, counted from 0.
          type: integer
        manifold_distance_m:
          type: number
        lateral_distance_m:
          type: number
        head_m:
          type: number
        flow_m3_s:
          type: number
      required:
      - take_off
      - side
      - emitter
      - manifold_distance_m
      - lateral_distance_m
      - head_m
      - flow_m3_s
      type: object
    PluginInfo:
      description: One plugin, and what became of it at start-up.
      properties:
        name:
          type: string
        version:
          anyOf:
          - type: string
          - type: 'null'
        source:
          anyOf:
          - enum:
            - builtin
            - entry_point
            - folder
            type: string
          - type: 'null'
          description: Null for a name on the allow list that matches no plugin.
        status:
          description: '`degraded` has problems but gave correlations, formulas or series; `failed` gave
            none.'
          enum:
          - ok
          - degraded
          - failed
          - blocked
          type: string
        correlations:
          items:
            type: string
          type: array
        problems:
          items:
            $ref: '#/components/schemas/PluginProblem'
          type: array
        pipe_series:
          items:
            type: string
          type: array
        formulas:
          items:
            type: string
          type: array
      required:
      - name
      - version
      - source
      - status
      - correlations
      - problems
      - pipe_series
      - formulas
      type: object
    PluginList:
      properties:
        plugins:
          items:
            $ref: '#/components/schemas/PluginInfo'
          type: array
      required:
      - plugins
      type: object
    PluginProblem:
      description: Something wrong with a plugin, or with one of its correlations.
      properties:
        code:
          type: string
        message:
          type: string
        correlation:
          anyOf:
          - type: string
          - type: 'null'
      required:
      - code
      - message
      - correlation
      type: object
    PointRequest:
      additionalProperties: false
      description: One point of the Moody chart.
      properties:
        method:
          description: 'The friction method: `auto`, or a correlation''s id such as `colebrook`. A named
            correlation runs without the guard. The default is `auto`, but laterals, blocks and networks
            use `continuous`, which loses up to 3 % more in smooth pipe.'
          maxLength: 64
          minLength: 1
          type: string
          x-default: auto
        basis:
          $ref: '#/components/schemas/Basis'
          description: 'The scorecard that ranks correlations: `published`, `regime` or `colebrook`. The
            default is "published".'
          x-default: published
        candidates:
          anyOf:
          - items:
              maxLength: 64
              minLength: 1
              type: string
            maxItems: 200
            minItems: 1
            type: array
          - type: 'null'
          description: A list of 1 to 200 correlation ids that `auto` may choose from.
        max_shortfall_percent:
          anyOf:
          - maximum: 100
            minimum: 0
            type: number
          - type: 'null'
          description: The percentage by which `auto` may fall below the baseline, from 0 to 100. Null
            turns the guard off, both below and above the baseline. The default is 3.0.
          x-default: 3.0
        reynolds:
          description: The Reynolds number, above 0 and at most 1e12, such as 100000.
          exclusiveMinimum: 0
          maximum: 1000000000000.0
          type: number
        relative_roughness:
          description: The roughness divided by the bore, from 0 to 0.5, such as 0.0001.
          maximum: 0.5
          minimum: 0
          type: number
        uncertainty:
          anyOf:
          - type: boolean
          - $ref: '#/components/schemas/ScatterRequest'
          - type: 'null'
          description: 'A request for a 95 % interval of f. Give true, or an object such as {"scatter_percent":
            4}.'
      required:
      - reynolds
      - relative_roughness
      type: object
    Power:
      description: 'Power, in one of: W, kW, hp, cv.'
      anyOf:
      - type: string
      - $ref: '#/components/schemas/PowerValue'
    PowerLaw:
      description: f = a Re^-b.
      properties:
        a:
          type: number
        b:
          type: number
        b_interval:
          maxItems: 2
          minItems: 2
          prefixItems:
          - type: number
          - type: number
          type: array
        residuals:
          $ref: '#/components/schemas/Residuals'
      required:
      - a
      - b
      - b_interval
      - residuals
      type: object
    PowerValue:
      type: object
      properties:
        value:
          type: number
        unit:
          anyOf:
          - type: string
            enum:
            - W
            - kW
            - hp
            - cv
          - type: string
      required:
      - value
      - unit
      additionalProperties: false
    PracticeRequest:
      additionalProperties: false
      description: The rules of good installation practice. {} gives the usual rules.
      properties:
        max_velocity:
          anyOf:
          - $ref: '#/components/schemas/Velocity'
            examples:
            - 1.5 m/s
            x-accepted: from 0.001 to 10000 m/s
          - type: 'null'
          description: The maximum velocity in the pipes that are sized, such as "1.5 m/s". The default
            is 2 m/s.
        no_widening:
          description: Whether a pipe on a branch must be no wider than the pipe that feeds it. The default
            is true.
          type: boolean
          x-default: true
        min_length:
          anyOf:
          - $ref: '#/components/schemas/Length'
            examples:
            - 0.5 m
            x-accepted: from 0 to 1e+07 m
          - type: 'null'
          description: The minimum length of a piece of a split pipe or of a tapered manifold. The default
            is 6 m.
        max_sizes:
          anyOf:
          - maximum: 200
            minimum: 1
            type: integer
          - type: 'null'
          description: The maximum number of different pipes in the design, from 1 to 200. By default
            there is no limit.
        max_gradient:
          anyOf:
          - type: string
          - type: 'null'
          description: The maximum friction loss per length, such as "2 m/100 m", "2 %" or "1 psi/100
            ft".
      type: object
    Problem:
      description: An error (RFC 9457).
      properties:
        type:
          type: string
        title:
          type: string
        status:
          type: integer
        detail:
          type: string
        errors:
          description: Each faulty field.
          items:
            $ref: '#/components/schemas/Fault'
          type: array
      required:
      - type
      - title
      - status
      - detail
      - errors
      type: object
    Profile:
      description: One value for each emitter, in order from the inlet.
      properties:
        distance_m:
          items:
            type: number
          type: array
        elevation_m:
          description: The elevation of the pipe.
          items:
            type: number
          type: array
        head_m:
          description: The pressure head at the emitter, at the top of any riser.
          items:
            type: number
          type: array
        emitter_flow_m3_s:
          items:
            type: number
          type: array
        pipe_flow_m3_s:
          description: The flow in the segment before the emitter.
          items:
            type: number
          type: array
      required:
      - distance_m
      - elevation_m
      - head_m
      - emitter_flow_m3_s
      - pipe_flow_m3_s
      type: object
    PumpDuty:
      properties:
        id:
          type: string
        status:
          enum:
          - open
          - closed
          - active
          type: string
        speed:
          type: number
        flow_m3_s:
          type: number
        head_m:
          type: number
        hydraulic_power_w:
          type: number
        efficiency:
          anyOf:
          - type: number
          - type: 'null'
        shaft_power_w:
          anyOf:
          - type: number
          - type: 'null'
          description: The shaft power. It is null without an efficiency, or if the water drives the pump.
        npsh_available_m:
          anyOf:
          - type: number
          - type: 'null'
        governing_node:
          anyOf:
          - type: string
          - type: 'null'
          description: The outlet that sets the pump's head or speed, if that was given as `needed`.
      required:
      - id
      - status
      - speed
      - flow_m3_s
      - head_m
      - hydraulic_power_w
      - efficiency
      - shaft_power_w
      - npsh_available_m
      - governing_node
      type: object
    PumpHead:
      properties:
        id:
          type: string
        head_m:
          description: The pump's head. If it differs between shifts, this is the highest.
          type: number
        heads_by_shift_m:
          anyOf:
          - additionalProperties:
              type: number
            type: object
          - type: 'null'
          description: The head in each shift in which the pump runs. It is null without `energy.head_per_shift`.
      required:
      - id
      - head_m
      - heads_by_shift_m
      type: object
    PumpRequest:
      additionalProperties: false
      description: A pump, which lets water run only from `from` to `to`.
      properties:
        id:
          anyOf:
          - maxLength: 64
            minLength: 1
            type: string
          - type: integer
          description: A name that no other link has.
        from:
          anyOf:
          - maxLength: 64
            minLength: 1
            type: string
          - type: integer
          description: The id of the node or source where the link starts.
        to:
          anyOf:
          - maxLength: 64
            minLength: 1
            type: string
          - type: integer
          description: The id of the node or source where the link ends.
        status:
          anyOf:
          - enum:
            - open
            - closed
            type: string
          - type: 'null'
          description: 'The link''s status: `open` or `closed`. A valve that is `open` is held fully open.'
        tag:
          anyOf:
          - maxLength: 255
            type: string
          - type: 'null'
          description: Any text of up to 255 characters, which is returned with the link's results.
        vertices:
          anyOf:
          - items:
              items:
                maximum: 1000000000000.0
                minimum: -1000000000000.0
                type: number
              maxItems: 2
              minItems: 2
              type: array
            maxItems: 10000
            type: array
          - type: 'null'
          description: A list of [x, y] points for the map. They are the bends between `from` and `to`.
        curve:
          anyOf:
          - items:
              $ref: '#/components/schemas/HeadPoint'
            maxItems: 200
            minItems: 1
            type: array
          - type: 'null'
          description: The pump curve, as points of flow and head. A curve is fitted to one point, or
            to three that start at zero flow. Other points are joined by straight lines.
        power:
          anyOf:
          - $ref: '#/components/schemas/Power'
            examples:
            - 5 kW
            x-accepted: from 0.001 to 1e+10 W
          - type: 'null'
          description: The power that the pump delivers to the water, such as "5 kW", in place of `curve`.
        head:
          anyOf:
          - $ref: '#/components/schemas/Head'
            examples:
            - 10 m
            x-accepted: from 0 to 100000 m
          - enum:
            - needed
            type: string
          - type: 'null'
          description: A head that the pump delivers at any flow, in place of `curve`. Give "needed" to
            have it calculated.
        speed:
          anyOf:
          - maximum: 10
            minimum: 0
            type: number
          - enum:
            - needed
            type: string
          - pattern: ^\s*[Nn][Ee][Ee][Dd][Ee][Dd]\s*$
            type: string
          description: The speed as a fraction of the curve's speed, from 0 to 10. Give "needed" to have
            it calculated for each shift. The default is 1.
          x-default: 1
        efficiency:
          anyOf:
          - maximum: 1
            minimum: 0.01
            type: number
          - examples:
            - 70 %
            type: string
          - type: 'null'
          description: The pump's efficiency, from 0.01 to 1, such as 0.7 or "70 %".
        efficiency_curve:
          anyOf:
          - items:
              $ref: '#/components/schemas/EfficiencyPoint'
            maxItems: 200
            minItems: 1
            type: array
          - type: 'null'
          description: A list of points of flow and efficiency, in place of `efficiency`.
        efficiency_falls_with_speed:
          description: Whether the efficiency is corrected for a speed other than 1, as EPANET 2.3 does.
            The default is false.
          type: boolean
          x-default: false
        min_flow:
          anyOf:
          - $ref: '#/components/schemas/Flow'
            examples:
            - 10 m3/h
            x-accepted: from 0 to 100000 m3/s
          - type: 'null'
          description: The pump's minimum flow at full speed, such as "2 L/s".
        npsh_required:
          anyOf:
          - $ref: '#/components/schemas/Head'
            examples:
            - 10 m
            x-accepted: from 0 to 100000 m
          - type: 'null'
          description: The net positive suction head (NPSH) that the pump requires, such as "3 m".
        elevation:
          anyOf:
          - $ref: '#/components/schemas/Length'
            examples:
            - 2 m
            x-accepted: from -100000 to 100000 m
          - type: 'null'
          description: The pump's elevation, for the NPSH check. The default is the elevation of `from`.
        submersible:
          anyOf:
          - type: boolean
          - type: 'null'
          description: Whether the pump must stay under water. By default it must if it is below the water
            level of the well that it draws from.
      required:
      - id
      - from
      - to
      type: object
    QuantityColumn:
      description: Many values in one unit.
      type: object
      properties:
        value:
          type: array
          items:
            type: number
        unit:
          type: string
      required:
      - value
      - unit
      additionalProperties: false
    ReferenceValue:
      properties:
        correlation:
          type: string
        darcy_friction_factor:
          type: number
      required:
      - correlation
      - darcy_friction_factor
      type: object
    Regime:
      description: A region of the Moody chart.
      enum:
      - laminar
      - transitional
      - turbulent_smooth
      - turbulent_transitional
      - turbulent_rough
      type: string
    Residuals:
      description: The errors of a fit, 100 (fitted/measured - 1) %. They are the same for f and for head
        loss.
      properties:
        mean_percent:
          type: number
        rms_percent:
          type: number
        max_absolute_percent:
          type: number
        percent:
          description: One for each of `points`.
          items:
            type: number
          type: array
      required:
      - mean_percent
      - rms_percent
      - max_absolute_percent
      - percent
      type: object
    RigUncertainty:
      description: Intervals of 95 % that count scatter, the bore's error and the flow meter's bias.
      properties:
        bore_uncertainty_m:
          description: The standard deviation that was taken for the bore.
          type: number
        flow_uncertainty_percent:
          description: The standard deviation that was taken for the flow meter's bias.
          type: number
        friction_factor_percent:
          description: How far those two can move every f from Colebrook's curve, either way. Errors in
            the heads, the length and the temperature are left out.
          type: number
        roughness_interval_m:
          maxItems: 2
          minItems: 2
          prefixItems:
          - type: number
          - type: number
          type: array
        relative_roughness_interval:
          maxItems: 2
          minItems: 2
          prefixItems:
          - type: number
          - type: number
          type: array
        hazen_williams_c_interval:
          maxItems: 2
          minItems: 2
          prefixItems:
          - type: number
          - type: number
          type: array
      required:
      - bore_uncertainty_m
      - flow_uncertainty_percent
      - friction_factor_percent
      - roughness_interval_m
      - relative_roughness_interval
      - hazen_williams_c_interval
      type: object
    RisingMainRequest:
      additionalProperties: false
      description: The pipe from a submersible pump up to the pipeline's inlet. Its length is `pump_depth`.
      properties:
        roughness:
          anyOf:
          - $ref: '#/components/schemas/Length'
            examples:
            - 0.0015 mm
            x-accepted: from 0 to 10 m
          - type: 'null'
          description: The pipe's absolute roughness, such as "0.0015 mm".
        material:
          anyOf:
          - enum:
            - pvc
            - hdpe
            - pvc_irrigation
            - lldpe
            - drawn_tubing
            - commercial_steel
            - galvanized_iron
            - cast_iron
            - concrete
            - aluminium
            - pex
            - ductile_iron
            - fibre_cement
            - lay_flat
            type: string
          - type: string
          - type: 'null'
          description: The pipe's material, in place of `roughness`. Give an id from /v1/materials or
            an everyday name.
        formula:
          anyOf:
          - $ref: '#/components/schemas/LossFormula'
          - type: string
          - type: 'null'
          description: A head-loss formula's id from /v1/formulas, such as `flamant`. The default is `darcy_weisbach`.
            If only a C or an n is given, it is `hazen_williams` or `manning`.
        formula_coefficient:
          anyOf:
          - maximum: 1000000.0
            minimum: 1.0e-12
            type: number
          - type: 'null'
          description: The coefficient of `formula`, such as Scobey's Ks. The default is the material's
            value.
        hazen_williams_c:
          anyOf:
          - maximum: 1000000.0
            minimum: 0.01
            type: number
          - type: 'null'
          description: The Hazen-Williams C, usually from 10 to 200. The default is the material's value.
        manning_n:
          anyOf:
          - maximum: 10
            minimum: 1.0e-05
            type: number
          - type: 'null'
          description: The Manning n, usually from 0.005 to 0.1. The default is the material's value.
        diameter:
          anyOf:
          - $ref: '#/components/schemas/Length'
            examples:
            - 50 mm
            x-accepted: from 1e-05 to 100 m
          - type: 'null'
          description: The inside diameter, such as "50 mm".
        size:
          anyOf:
          - maxLength: 200
            minLength: 1
            type: string
          - type: 'null'
          description: A standard pipe, such as "2 in PVC Sch 40", in place of `diameter` and `material`.
        minor_loss_coefficient:
          description: The sum of the fittings' loss coefficients K, from 0 to 1e12. The default is 0.
          maximum: 1000000000000.0
          minimum: 0
          type: number
          x-default: 0
        fittings:
          anyOf:
          - items:
              anyOf:
              - enum:
                - globe_valve
                - angle_valve
                - swing_check_valve
                - gate_valve
                - short_radius_elbow
                - medium_radius_elbow
                - long_radius_elbow
                - elbow_45
                - return_bend
                - tee_run
                - tee_branch
                - square_entrance
                - exit
                - elbow_90
                - bend_90
                - bend_45
                - foot_valve
                - strainer
                - foot_valve_with_strainer
                - reducer
                - enlargement
                - projecting_entrance
                - venturi_meter
                - ball_valve
                - butterfly_valve
                type: string
              - type: string
            maxItems: 100
            type: array
          - type: string
          - type: 'null'
          description: Up to 100 fittings by id or name, such as "2 x gate valve" or "solenoid valve Kv
            40".
        minor_loss_percent:
          description: The minor losses as a percentage of the friction loss, such as 10. The default
            is 0.
          maximum: 1000
          minimum: 0
          type: number
          x-default: 0
        equivalent_length:
          anyOf:
          - $ref: '#/components/schemas/Length'
            examples:
            - 0.5 m
            x-accepted: from 0 to 1e+07 m
          - type: 'null'
          description: The extra length of pipe that loses as much as the fittings, such as "12 m".
        fixed_loss:
          anyOf:
          - $ref: '#/components/schemas/Head'
            examples:
            - 10 m
            x-accepted: from 0 to 100000 m
          - type: 'null'
          description: A loss that is the same at any flow, such as a filter's "0.3 bar".
        method:
          anyOf:
          - maxLength: 64
            minLength: 1
            type: string
          - type: 'null'
          description: 'The friction method for this pipe alone: `auto` or a correlation''s id. The default
            is the request''s method.'
      type: object
    RowError:
      description: Why one row has no result.
      properties:
        row:
          description: The row's position, counted from 0.
          type: integer
        line:
          anyOf:
          - type: integer
          - type: 'null'
          description: The row number that a spreadsheet shows. It is null unless the input is a table.
        field:
          type: string
        column:
          anyOf:
          - type: string
          - type: 'null'
          description: The column's title as it was written, if the input is a table.
        message:
          type: string
      required:
      - row
      - line
      - field
      - column
      - message
      type: object
    ScatterRequest:
      additionalProperties: false
      description: The ranges of a point, whose Re and roughness are taken as exact.
      properties:
        scatter_percent:
          anyOf:
          - maximum: 90
            minimum: 0
            type: number
          - type: 'null'
          description: The scatter of real pipes about the law's f, from 0 to 90 %. It is the band on
            either side that contains 95 % of pipes. The default is the band of measured pipes.
      type: object
    Score:
      description: A correlation's mean relative error in one regime.
      properties:
        mre_percent:
          description: The error in percent. A declared error has the sign that its source gives. A measured
            error is a mean of absolute errors.
          type: number
        grade:
          $ref: '#/components/schemas/Grade'
        in_range:
          description: False if the correlation is valid at none of the regime's grid points.
          type: boolean
        origin:
          enum:
          - declared
          - measured
          type: string
      required:
      - mre_percent
      - grade
      - in_range
      - origin
      type: object
    Scorecard:
      description: Every score on one basis.
      properties:
        basis:
          $ref: '#/components/schemas/Basis'
        references:
          additionalProperties:
            type: string
          description: The equation that the scores are measured against, by regime.
          type: object
        winners:
          additionalProperties:
            anyOf:
            - type: string
            - type: 'null'
          description: The correlation in range with the best score, by regime. Composites and laws for
            particular pipes are left out.
          type: object
        rows:
          items:
            $ref: '#/components/schemas/ScorecardRow'
          type: array
      required:
      - basis
      - references
      - winners
      - rows
      type: object
    ScorecardRow:
      properties:
        correlation:
          type: string
        scores:
          additionalProperties:
            $ref: '#/components/schemas/Score'
          description: The scores by regime.
          type: object
      required:
      - correlation
      - scores
      type: object
    Section:
      description: A stretch of one pipe.
      properties:
        diameter_m:
          type: number
        size:
          anyOf:
          - $ref: '#/components/schemas/StandardSize'
          - type: 'null'
        emitter_count:
          type: integer
        method:
          default: ''
          description: The method or the formula that gives its friction.
          type: string
      required:
      - diameter_m
      - size
      - emitter_count
      - method
      type: object
    SectionRequest:
      additionalProperties: false
      description: A stretch of one pipe. It has the line's roughness, unless it has its own size, roughness
        or material.
      properties:
        roughness:
          anyOf:
          - $ref: '#/components/schemas/Length'
            examples:
            - 0.0015 mm
            x-accepted: from 0 to 10 m
          - type: 'null'
          description: The pipe's absolute roughness, such as "0.0015 mm".
        material:
          anyOf:
          - enum:
            - pvc
            - hdpe
            - pvc_irrigation
            - lldpe
            - drawn_tubing
            - commercial_steel
            - galvanized_iron
            - cast_iron
            - concrete
            - aluminium
            - pex
            - ductile_iron
            - fibre_cement
            - lay_flat
            type: string
          - type: string
          - type: 'null'
          description: The pipe's material, in place of `roughness`. Give an id from /v1/materials or
            an everyday name.
        formula:
          anyOf:
          - $ref: '#/components/schemas/LossFormula'
          - type: string
          - type: 'null'
          description: A head-loss formula's id from /v1/formulas, such as `flamant`. The default is `darcy_weisbach`.
            If only a C or an n is given, it is `hazen_williams` or `manning`.
        formula_coefficient:
          anyOf:
          - maximum: 1000000.0
            minimum: 1.0e-12
            type: number
          - type: 'null'
          description: The coefficient of `formula`, such as Scobey's Ks. The default is the material's
            value.
        hazen_williams_c:
          anyOf:
          - maximum: 1000000.0
            minimum: 0.01
            type: number
          - type: 'null'
          description: The Hazen-Williams C, usually from 10 to 200. The default is the material's value.
        manning_n:
          anyOf:
          - maximum: 10
            minimum: 1.0e-05
            type: number
          - type: 'null'
          description: The Manning n, usually from 0.005 to 0.1. The default is the material's value.
        diameter:
          anyOf:
          - $ref: '#/components/schemas/Length'
            examples:
            - 50 mm
            x-accepted: from 1e-05 to 100 m
          - type: 'null'
          description: The inside diameter, such as "50 mm".
        size:
          anyOf:
          - maxLength: 200
            minLength: 1
            type: string
          - type: 'null'
          description: A standard pipe, such as "2 in PVC Sch 40", in place of `diameter` and `material`.
        method:
          anyOf:
          - maxLength: 64
            minLength: 1
            type: string
          - type: 'null'
          description: 'The friction method for this pipe alone: `auto` or a correlation''s id. The default
            is the request''s method.'
        emitter_count:
          anyOf:
          - maximum: 20000
            minimum: 1
            type: integer
          - type: 'null'
          description: The number of emitters on this section, from 1 to 20000. Leave it out of the last
            section.
        length:
          anyOf:
          - $ref: '#/components/schemas/Length'
            examples:
            - 200 m
            x-accepted: above 0 and up to 1e+09 m
          - type: 'null'
          description: The section's length, in place of `emitter_count`. The bore changes at the section's
            last emitter.
      type: object
    SegmentRequest:
      additionalProperties: false
      description: One pipe of a pipeline.
      properties:
        roughness:
          anyOf:
          - $ref: '#/components/schemas/Length'
            examples:
            - 0.0015 mm
            x-accepted: from 0 to 10 m
          - type: 'null'
          description: The pipe's absolute roughness, such as "0.0015 mm".
        material:
          anyOf:
          - enum:
            - pvc
            - hdpe
            - pvc_irrigation
            - lldpe
            - drawn_tubing
            - commercial_steel
            - galvanized_iron
            - cast_iron
            - concrete
            - aluminium
            - pex
            - ductile_iron
            - fibre_cement
            - lay_flat
            type: string
          - type: string
          - type: 'null'
          description: The pipe's material, in place of `roughness`. Give an id from /v1/materials or
            an everyday name.
        formula:
          anyOf:
          - $ref: '#/components/schemas/LossFormula'
          - type: string
          - type: 'null'
          description: A head-loss formula's id from /v1/formulas, such as `flamant`. The default is `darcy_weisbach`.
            If only a C or an n is given, it is `hazen_williams` or `manning`.
        formula_coefficient:
          anyOf:
          - maximum: 1000000.0
            minimum: 1.0e-12
            type: number
          - type: 'null'
          description: The coefficient of `formula`, such as Scobey's Ks. The default is the material's
            value.
        hazen_williams_c:
          anyOf:
          - maximum: 1000000.0
            minimum: 0.01
            type: number
          - type: 'null'
          description: The Hazen-Williams C, usually from 10 to 200. The default is the material's value.
        manning_n:
          anyOf:
          - maximum: 10
            minimum: 1.0e-05
            type: number
          - type: 'null'
          description: The Manning n, usually from 0.005 to 0.1. The default is the material's value.
        diameter:
          anyOf:
          - $ref: '#/components/schemas/Length'
            examples:
            - 50 mm
            x-accepted: from 1e-05 to 100 m
          - type: 'null'
          description: The inside diameter, such as "50 mm".
        size:
          anyOf:
          - maxLength: 200
            minLength: 1
            type: string
          - type: 'null'
          description: A standard pipe, such as "2 in PVC Sch 40", in place of `diameter` and `material`.
        minor_loss_coefficient:
          description: The sum of the fittings' loss coefficients K, from 0 to 1e12. The default is 0.
          maximum: 1000000000000.0
          minimum: 0
          type: number
          x-default: 0
        fittings:
          anyOf:
          - items:
              anyOf:
              - enum:
                - globe_valve
                - angle_valve
                - swing_check_valve
                - gate_valve
                - short_radius_elbow
                - medium_radius_elbow
                - long_radius_elbow
                - elbow_45
                - return_bend
                - tee_run
                - tee_branch
                - square_entrance
                - exit
                - elbow_90
                - bend_90
                - bend_45
                - foot_valve
                - strainer
                - foot_valve_with_strainer
                - reducer
                - enlargement
                - projecting_entrance
                - venturi_meter
                - ball_valve
                - butterfly_valve
                type: string
              - type: string
            maxItems: 100
            type: array
          - type: string
          - type: 'null'
          description: Up to 100 fittings by id or name, such as "2 x gate valve" or "solenoid valve Kv
            40".
        minor_loss_percent:
          description: The minor losses as a percentage of the friction loss, such as 10. The default
            is 0.
          maximum: 1000
          minimum: 0
          type: number
          x-default: 0
        equivalent_length:
          anyOf:
          - $ref: '#/components/schemas/Length'
            examples:
            - 0.5 m
            x-accepted: from 0 to 1e+07 m
          - type: 'null'
          description: The extra length of pipe that loses as much as the fittings, such as "12 m".
        fixed_loss:
          anyOf:
          - $ref: '#/components/schemas/Head'
            examples:
            - 10 m
            x-accepted: from 0 to 100000 m
          - type: 'null'
          description: A loss that is the same at any flow, such as a filter's "0.3 bar".
        length:
          $ref: '#/components/schemas/Length'
          description: The pipe's length, such as "200 m".
          examples:
          - 200 m
          x-accepted: above 0 and up to 1e+09 m
        method:
          anyOf:
          - maxLength: 64
            minLength: 1
            type: string
          - type: 'null'
          description: 'The friction method for this pipe alone: `auto` or a correlation''s id. The default
            is the request''s method.'
        rise:
          anyOf:
          - $ref: '#/components/schemas/Length'
            examples:
            - 2 m
            x-accepted: from -100000 to 100000 m
          - type: 'null'
          description: The height of the segment's end above its start, such as "2 m". A negative rise
            is a fall.
        draw_off:
          anyOf:
          - $ref: '#/components/schemas/Flow'
            examples:
            - 10 m3/h
            x-accepted: from 0 to 100000 m3/s
          - type: 'null'
          description: The flow drawn off at the segment's end, such as "2 m3/h".
        min_head:
          anyOf:
          - $ref: '#/components/schemas/Head'
            examples:
            - 10 m
            x-accepted: from -1e+07 to 1e+07 m
          - type: 'null'
          description: The minimum gauge pressure at the segment's end, such as "30 m".
        name:
          anyOf:
          - maxLength: 64
            minLength: 1
            type: string
          - type: 'null'
          description: A name for the node at the segment's end, of up to 64 characters.
      required:
      - length
      type: object
    Series:
      description: Pipes of one material and class.
      properties:
        id:
          type: string
        name:
          type: string
        material:
          anyOf:
          - type: string
          - type: 'null'
        source:
          type: string
        note:
          anyOf:
          - type: string
          - type: 'null'
        plugin:
          type: string
        sizes:
          description: The sizes, starting with the smallest bore.
          items:
            $ref: '#/components/schemas/StandardSize'
          type: array
      required:
      - id
      - name
      - material
      - source
      - note
      - plugin
      - sizes
      type: object
    SeriesList:
      properties:
        series:
          items:
            $ref: '#/components/schemas/Series'
          type: array
      required:
      - series
      type: object
    Severity:
      description: '`failure`: a limit is broken, or water does not arrive. `caution`: something was assumed,
        or is in doubt, that can change the decision. `note`: anything else.'
      enum:
      - failure
      - caution
      - note
      type: string
    SheetColumnReading:
      description: A column of a network, which may take several sheets.
      properties:
        column:
          type: string
        title:
          type: string
        field:
          anyOf:
          - type: string
          - type: 'null'
        unit:
          anyOf:
          - type: string
          - type: 'null'
        note:
          anyOf:
          - type: string
          - type: 'null'
        sheet:
          anyOf:
          - type: string
          - type: 'null'
          description: The sheet's name. It is null for a text file.
      required:
      - column
      - title
      - field
      - unit
      - note
      - sheet
      type: object
    ShiftRequest:
      additionalProperties: false
      properties:
        id:
          anyOf:
          - maxLength: 64
            minLength: 1
            type: string
          - type: integer
          description: A name that no other shift has.
        open:
          description: The ids of the nodes whose outlets are open.
          items:
            anyOf:
            - maxLength: 64
              minLength: 1
              type: string
            - type: integer
          maxItems: 150000
          type: array
        closed:
          anyOf:
          - items:
              anyOf:
              - maxLength: 64
                minLength: 1
                type: string
              - type: integer
            maxItems: 150000
            type: array
          - type: 'null'
          description: The ids of links that are closed in this shift, such as a pump that is off.
        speeds:
          anyOf:
          - additionalProperties:
              maximum: 10
              minimum: 0
              type: number
            type: object
          - type: 'null'
          description: The pumps' speeds in this shift, by pump id.
        heads:
          anyOf:
          - additionalProperties:
              $ref: '#/components/schemas/Head'
              examples:
              - 10 m
              x-accepted: from 0 to 100000 m
            type: object
          - type: 'null'
          description: 'The pumps'' heads in this shift, by pump id, such as {"pump": "42 m"}. Only pumps
            that have a `head` may be listed.'
        hours:
          anyOf:
          - maximum: 1000000.0
            minimum: 0
            type: number
          - type: 'null'
          description: The number of hours that the shift runs, without a unit, such as 6. Give it for
            every shift or for none.
      required:
      - id
      - open
      type: object
    ShiftResult:
      properties:
        id:
          type: string
        supply_m3_s:
          description: The total flow that the outlets deliver.
          type: number
        nodes:
          items:
            $ref: '#/components/schemas/NodeResult'
          type: array
        links:
          items:
            $ref: '#/components/schemas/LinkResult'
          type: array
        pumps:
          items:
            $ref: '#/components/schemas/PumpDuty'
          type: array
        blocks:
          items:
            $ref: '#/components/schemas/OutletResult'
          type: array
        deviation_percent:
          anyOf:
          - type: number
          - type: 'null'
          description: The deviation of the pipes' friction loss from the baseline. It is null if a pipe
            has no roughness.
        deviation_grade:
          anyOf:
          - $ref: '#/components/schemas/Grade'
          - type: 'null'
        wells:
          items:
            $ref: '#/components/schemas/WellResult'
          type: array
        hours:
          anyOf:
          - type: number
          - type: 'null'
          description: The shift's `hours`, as given in the request.
      required:
      - id
      - supply_m3_s
      - nodes
      - links
      - pumps
      - blocks
      - deviation_percent
      - deviation_grade
      - wells
      - hours
      type: object
    SizedLateral:
      additionalProperties: false
      description: A lateral of known length.
      properties:
        roughness:
          anyOf:
          - $ref: '#/components/schemas/Length'
            examples:
            - 0.0015 mm
            x-accepted: from 0 to 10 m
          - type: 'null'
          description: The pipe's absolute roughness, such as "0.0015 mm".
        material:
          anyOf:
          - enum:
            - pvc
            - hdpe
            - pvc_irrigation
            - lldpe
            - drawn_tubing
            - commercial_steel
            - galvanized_iron
            - cast_iron
            - concrete
            - aluminium
            - pex
            - ductile_iron
            - fibre_cement
            - lay_flat
            type: string
          - type: string
          - type: 'null'
          description: The pipe's material, in place of `roughness`. Give an id from /v1/materials or
            an everyday name.
        formula:
          anyOf:
          - $ref: '#/components/schemas/LossFormula'
          - type: string
          - type: 'null'
          description: A head-loss formula's id from /v1/formulas, such as `flamant`. The default is `darcy_weisbach`.
            If only a C or an n is given, it is `hazen_williams` or `manning`.
        formula_coefficient:
          anyOf:
          - maximum: 1000000.0
            minimum: 1.0e-12
            type: number
          - type: 'null'
          description: The coefficient of `formula`, such as Scobey's Ks. The default is the material's
            value.
        hazen_williams_c:
          anyOf:
          - maximum: 1000000.0
            minimum: 0.01
            type: number
          - type: 'null'
          description: The Hazen-Williams C, usually from 10 to 200. The default is the material's value.
        manning_n:
          anyOf:
          - maximum: 10
            minimum: 1.0e-05
            type: number
          - type: 'null'
          description: The Manning n, usually from 0.005 to 0.1. The default is the material's value.
        diameter:
          anyOf:
          - $ref: '#/components/schemas/Length'
            examples:
            - 50 mm
            x-accepted: from 1e-05 to 100 m
          - type: 'null'
          description: The inside diameter, such as "50 mm".
        size:
          anyOf:
          - maxLength: 200
            minLength: 1
            type: string
          - type: 'null'
          description: A standard pipe, such as "2 in PVC Sch 40", in place of `diameter` and `material`.
        sections:
          anyOf:
          - items:
              $ref: '#/components/schemas/SectionRequest'
            maxItems: 50
            minItems: 1
            type: array
          - type: 'null'
          description: A list of 1 to 50 bores or sizes, in order from the inlet, in place of `diameter`.
        slope:
          anyOf:
          - maximum: 1
            minimum: -1
            type: number
          - examples:
            - -2 %
            type: string
          - type: 'null'
          description: The rise divided by the pipe's length. A negative slope, such as -0.02 or "-2 %",
            is downhill. The default is level ground.
        elevation_profile:
          anyOf:
          - items:
              $ref: '#/components/schemas/GroundPoint'
            maxItems: 20001
            minItems: 2
            type: array
          - type: 'null'
          description: A list of 2 to 20001 ground points, starting at distance 0, in place of `slope`.
        spacing:
          $ref: '#/components/schemas/Length'
          description: The distance between emitters, such as "0.5 m".
          examples:
          - 0.5 m
          x-accepted: from 0.001 to 10000 m
        first_emitter_distance:
          anyOf:
          - $ref: '#/components/schemas/Length'
            examples:
            - 0.5 m
            x-accepted: from 0 to 1e+07 m
          - type: 'null'
          description: The distance from the inlet to the first emitter. The default is one spacing.
        riser_height:
          anyOf:
          - $ref: '#/components/schemas/Length'
            examples:
            - 2 m
            x-accepted: from -100000 to 100000 m
          - type: 'null'
          description: The height of each emitter or sprinkler above the pipe, such as "3 ft".
        emitter:
          $ref: '#/components/schemas/EmitterRequest'
          description: 'An object such as {"flow": "2 L/h", "head": "10 m", "exponent": 0.5}.'
        emitter_count:
          anyOf:
          - maximum: 20000
            minimum: 1
            type: integer
          - type: 'null'
          description: The number of emitters, as a whole number from 1 to 20000.
        length:
          anyOf:
          - $ref: '#/components/schemas/Length'
            examples:
            - 200 m
            x-accepted: above 0 and up to 1e+09 m
          - type: 'null'
          description: The line's length, such as "80 m", in place of `emitter_count`.
        method:
          anyOf:
          - maxLength: 64
            minLength: 1
            type: string
          - type: 'null'
          description: 'The friction method for this pipe alone: `auto` or a correlation''s id. The default
            is the request''s method.'
      required:
      - spacing
      - emitter
      type: object
    SizedPipe:
      properties:
        id:
          description: The pipe's id in the sized network. The second length of a split pipe has its own
            id.
          type: string
        part_of:
          description: The id that the pipe was sent with.
          type: string
        diameter_m:
          type: number
        size:
          anyOf:
          - type: string
          - type: 'null'
        length_m:
          type: number
        cost:
          type: number
        kept:
          type: boolean
      required:
      - id
      - part_of
      - diameter_m
      - size
      - length_m
      - cost
      - kept
      type: object
    Skipped:
      description: A correlation that `auto` passed over.
      properties:
        correlation:
          type: string
        code:
          enum:
          - below_baseline
          - above_baseline
          - no_value
          - out_of_range
          - no_score
          type: string
        reason:
          type: string
        darcy_friction_factor:
          anyOf:
          - type: number
          - type: 'null'
        deviation_percent:
          anyOf:
          - type: number
          - type: 'null'
      required:
      - correlation
      - code
      - reason
      - darcy_friction_factor
      - deviation_percent
      type: object
    SourceRequest:
      additionalProperties: false
      description: A dam, a well, a tank or a main. Only a well's level changes with the flow.
      properties:
        id:
          anyOf:
          - maxLength: 64
            minLength: 1
            type: string
          - type: integer
          description: A name that no other node or source has.
        x:
          anyOf:
          - maximum: 1000000000000.0
            minimum: -1000000000000.0
            type: number
          - type: 'null'
          description: The x coordinate on the map, in any unit.
        y:
          anyOf:
          - maximum: 1000000000000.0
            minimum: -1000000000000.0
            type: number
          - type: 'null'
          description: The y coordinate on the map, in the same unit as `x`.
        tag:
          anyOf:
          - maxLength: 255
            type: string
          - type: 'null'
          description: Any text of up to 255 characters, which is returned with the node's results.
        elevation:
          $ref: '#/components/schemas/Length'
          description: The source's water level, such as "52 m".
          examples:
          - 2 m
          x-accepted: from -100000 to 100000 m
        head:
          anyOf:
          - $ref: '#/components/schemas/Head'
            examples:
            - 10 m
            x-accepted: from -1e+07 to 1e+07 m
          - type: 'null'
          description: The pressure added to the water level, as at a hydrant, such as "3 bar".
        can_fill:
          description: Whether water may flow into the source. Give false for a full tank. The default
            is true.
          type: boolean
          x-default: true
        can_drain:
          description: Whether water may flow out of the source. Give false for an empty tank. The default
            is true.
          type: boolean
          x-default: true
        drawdown:
          anyOf:
          - items:
              $ref: '#/components/schemas/HeadPoint'
            maxItems: 200
            minItems: 1
            type: array
          - type: 'null'
          description: A well's drawdown curve, as points of flow and fall in water level. With one point,
            the drawdown is proportional to the flow.
      required:
      - id
      - elevation
      type: object
    StandardSize:
      description: One size of a series.
      properties:
        name:
          description: The name to give as `size` for this pipe.
          type: string
        series:
          description: The series' id.
          type: string
        nominal:
          type: string
        inside_diameter_m:
          type: number
        outside_diameter_m:
          anyOf:
          - type: number
          - type: 'null'
        wall_m:
          anyOf:
          - type: number
          - type: 'null'
        pressure_rating_pa:
          anyOf:
          - type: number
          - type: 'null'
          description: The pressure rating, before any derating for temperature.
        material:
          anyOf:
          - type: string
          - type: 'null'
        roughness_m:
          anyOf:
          - type: number
          - type: 'null'
        price_per_m:
          anyOf:
          - type: number
          - type: 'null'
        single_source:
          description: Whether its dimensions come from only one source.
          type: boolean
        read_in:
          anyOf:
          - type: string
          - type: 'null'
      required:
      - name
      - series
      - nominal
      - inside_diameter_m
      - outside_diameter_m
      - wall_m
      - pressure_rating_pa
      - material
      - roughness_m
      - price_per_m
      - single_source
      - read_in
      type: object
    Suction:
      description: The pump's inlet, and what leads to it.
      properties:
        head_m:
          description: The gauge head at the pump's inlet.
          type: number
        lift_m:
          type: number
        head_loss_m:
          type: number
        air_pressure_pa:
          type: number
        vapour_pressure_pa:
          type: number
        segments:
          items:
            $ref: '#/components/schemas/PipeResult'
          type: array
      required:
      - head_m
      - lift_m
      - head_loss_m
      - air_pressure_pa
      - vapour_pressure_pa
      - segments
      type: object
    SuctionSegmentRequest:
      additionalProperties: false
      description: One pipe before the pump.
      properties:
        roughness:
          anyOf:
          - $ref: '#/components/schemas/Length'
            examples:
            - 0.0015 mm
            x-accepted: from 0 to 10 m
          - type: 'null'
          description: The pipe's absolute roughness, such as "0.0015 mm".
        material:
          anyOf:
          - enum:
            - pvc
            - hdpe
            - pvc_irrigation
            - lldpe
            - drawn_tubing
            - commercial_steel
            - galvanized_iron
            - cast_iron
            - concrete
            - aluminium
            - pex
            - ductile_iron
            - fibre_cement
            - lay_flat
            type: string
          - type: string
          - type: 'null'
          description: The pipe's material, in place of `roughness`. Give an id from /v1/materials or
            an everyday name.
        formula:
          anyOf:
          - $ref: '#/components/schemas/LossFormula'
          - type: string
          - type: 'null'
          description: A head-loss formula's id from /v1/formulas, such as `flamant`. The default is `darcy_weisbach`.
            If only a C or an n is given, it is `hazen_williams` or `manning`.
        formula_coefficient:
          anyOf:
          - maximum: 1000000.0
            minimum: 1.0e-12
            type: number
          - type: 'null'
          description: The coefficient of `formula`, such as Scobey's Ks. The default is the material's
            value.
        hazen_williams_c:
          anyOf:
          - maximum: 1000000.0
            minimum: 0.01
            type: number
          - type: 'null'
          description: The Hazen-Williams C, usually from 10 to 200. The default is the material's value.
        manning_n:
          anyOf:
          - maximum: 10
            minimum: 1.0e-05
            type: number
          - type: 'null'
          description: The Manning n, usually from 0.005 to 0.1. The default is the material's value.
        diameter:
          anyOf:
          - $ref: '#/components/schemas/Length'
            examples:
            - 50 mm
            x-accepted: from 1e-05 to 100 m
          - type: 'null'
          description: The inside diameter, such as "50 mm".
        size:
          anyOf:
          - maxLength: 200
            minLength: 1
            type: string
          - type: 'null'
          description: A standard pipe, such as "2 in PVC Sch 40", in place of `diameter` and `material`.
        minor_loss_coefficient:
          description: The sum of the fittings' loss coefficients K, from 0 to 1e12. The default is 0.
          maximum: 1000000000000.0
          minimum: 0
          type: number
          x-default: 0
        fittings:
          anyOf:
          - items:
              anyOf:
              - enum:
                - globe_valve
                - angle_valve
                - swing_check_valve
                - gate_valve
                - short_radius_elbow
                - medium_radius_elbow
                - long_radius_elbow
                - elbow_45
                - return_bend
                - tee_run
                - tee_branch
                - square_entrance
                - exit
                - elbow_90
                - bend_90
                - bend_45
                - foot_valve
                - strainer
                - foot_valve_with_strainer
                - reducer
                - enlargement
                - projecting_entrance
                - venturi_meter
                - ball_valve
                - butterfly_valve
                type: string
              - type: string
            maxItems: 100
            type: array
          - type: string
          - type: 'null'
          description: Up to 100 fittings by id or name, such as "2 x gate valve" or "solenoid valve Kv
            40".
        minor_loss_percent:
          description: The minor losses as a percentage of the friction loss, such as 10. The default
            is 0.
          maximum: 1000
          minimum: 0
          type: number
          x-default: 0
        equivalent_length:
          anyOf:
          - $ref: '#/components/schemas/Length'
            examples:
            - 0.5 m
            x-accepted: from 0 to 1e+07 m
          - type: 'null'
          description: The extra length of pipe that loses as much as the fittings, such as "12 m".
        fixed_loss:
          anyOf:
          - $ref: '#/components/schemas/Head'
            examples:
            - 10 m
            x-accepted: from 0 to 100000 m
          - type: 'null'
          description: A loss that is the same at any flow, such as a filter's "0.3 bar".
        length:
          $ref: '#/components/schemas/Length'
          description: The pipe's length, such as "200 m".
          examples:
          - 200 m
          x-accepted: above 0 and up to 1e+09 m
        method:
          anyOf:
          - maxLength: 64
            minLength: 1
            type: string
          - type: 'null'
          description: 'The friction method for this pipe alone: `auto` or a correlation''s id. The default
            is the request''s method.'
        rise:
          anyOf:
          - $ref: '#/components/schemas/Length'
            examples:
            - 2 m
            x-accepted: from -100000 to 100000 m
          - type: 'null'
          description: The height of the segment's end above its start, such as "2 m". A negative rise
            is a fall.
      required:
      - length
      type: object
    TableContents:
      description: What a table contains, judged by its header.
      properties:
        kind:
          enum:
          - points
          - pipes
          - measurements
          - network
          type: string
        sheet:
          anyOf:
          - type: string
          - type: 'null'
          description: The sheet that was read. It is null for a text file.
        sheets:
          items:
            type: string
          type: array
        columns:
          items:
            $ref: '#/components/schemas/ColumnReading'
          type: array
        fields:
          description: The fields that a column of this kind of table may be read as.
          items:
            type: string
          type: array
        fault:
          anyOf:
          - type: string
          - type: 'null'
          description: The reason why the table cannot be computed as it is. Options that apply to every
            row may correct that.
      required:
      - kind
      - sheet
      - sheets
      - columns
      - fields
      - fault
      type: object
    TakeOffRequest:
      additionalProperties: false
      description: The fittings between the manifold and each lateral.
      properties:
        loss_coefficient:
          description: The connector's loss coefficient K, at the velocity in the lateral. The default
            is 0.
          maximum: 1000000.0
          minimum: 0
          type: number
          x-default: 0
        fixed_loss:
          anyOf:
          - $ref: '#/components/schemas/Head'
            examples:
            - 10 m
            x-accepted: from 0 to 100000 m
          - type: 'null'
          description: A loss that is the same at any flow, such as the pressure drop that a regulator
            needs.
        regulated_head:
          anyOf:
          - $ref: '#/components/schemas/Head'
            examples:
            - 10 m
            x-accepted: from 0.01 to 10000 m
          - type: 'null'
          description: A pressure regulator's setting, such as "1 bar".
      type: object
    Temperature:
      description: 'Temperature, in one of: °C, degC, °F, degF, K.'
      anyOf:
      - type: string
      - $ref: '#/components/schemas/TemperatureValue'
    TemperatureValue:
      type: object
      properties:
        value:
          type: number
        unit:
          anyOf:
          - type: string
            enum:
            - °C
            - degC
            - °F
            - degF
            - K
          - type: string
      required:
      - value
      - unit
      additionalProperties: false
    Time:
      description: 'Time, in one of: s, min, h.'
      anyOf:
      - type: string
      - $ref: '#/components/schemas/TimeValue'
    TimeValue:
      type: object
      properties:
        value:
          type: number
        unit:
          anyOf:
          - type: string
            enum:
            - s
            - min
            - h
          - type: string
      required:
      - value
      - unit
      additionalProperties: false
    Uncertainty:
      description: The intervals that contain a real system's figures at least 95 times in 100, for the
        ranges used.
      properties:
        intervals:
          additionalProperties:
            maxItems: 2
            minItems: 2
            prefixItems:
            - type: number
            - type: number
            type: array
          description: The lowest and highest value of each figure, by its name in the answer. The figure
            that was asked for comes first. An interval is widened if necessary to include the answer's
            own figure.
          type: object
        contributions:
          description: The contribution of each input, with the largest first.
          items:
            $ref: '#/components/schemas/Contribution'
          type: array
      required:
      - intervals
      - contributions
      type: object
    UncertaintyRequest:
      additionalProperties: false
      description: Your own ranges for the inputs. A usual range is assumed for each one that is left
        out.
      properties:
        scatter_percent:
          anyOf:
          - maximum: 90
            minimum: 0
            type: number
          - type: 'null'
          description: The scatter of real pipes about the law's f, from 0 to 90 %. It is the band on
            either side that contains 95 % of pipes. The default is the band of measured pipes.
        diameter_tolerance:
          anyOf:
          - items:
              $ref: '#/components/schemas/Length'
              examples:
              - 2 m
              x-accepted: from -100000 to 100000 m
            maxItems: 2
            minItems: 1
            type: array
          - $ref: '#/components/schemas/Length'
            examples:
            - 2 m
            x-accepted: from -100000 to 100000 m
          - type: 'null'
          description: The tolerance of each bore. Give one value for both directions, such as "0.2 mm",
            or a pair, such as ["-0.6 mm", "0.4 mm"].
        diameter_tolerance_percent:
          anyOf:
          - maximum: 30
            minimum: 0
            type: number
          - type: 'null'
          description: The tolerance as a percentage of each bore, from 0 to 30.
        roughness:
          anyOf:
          - items:
              $ref: '#/components/schemas/Length'
              examples:
              - 0.0015 mm
              x-accepted: from 0 to 10 m
            maxItems: 2
            minItems: 2
            type: array
          - type: 'null'
          description: The lowest and highest roughness, for every pipe, such as ["0.0015 mm", "0.03 mm"].
        temperature:
          anyOf:
          - items:
              $ref: '#/components/schemas/Temperature'
              examples:
              - 20 °C
              x-accepted: from 0 to 99 °C
            maxItems: 2
            minItems: 2
            type: array
          - type: 'null'
          description: The lowest and highest water temperature, such as ["10 °C", "35 °C"].
        emitter_barb:
          anyOf:
          - items:
              maximum: 1000
              minimum: 0
              type: number
            maxItems: 2
            minItems: 2
            type: array
          - type: 'null'
          description: The lowest and the highest K of an emitter's barb, such as [0.1, 0.5].
        minor_losses_percent:
          anyOf:
          - maximum: 90
            minimum: 0
            type: number
          - type: 'null'
          description: The percentage by which the fittings' losses may be higher or lower, from 0 to
            90.
      type: object
    Uniformity:
      description: How evenly the emitters discharge.
      properties:
        flow_variation_percent:
          description: The flow variation, (q_max - q_min)/q_max.
          type: number
        pressure_variation_percent:
          description: The pressure variation, (H_max - H_min)/H_max. It is above 100 if a pressure is
            negative.
          type: number
        cu_percent:
          description: Christiansen's coefficient of uniformity (CU).
          type: number
        du_percent:
          description: The low-quarter distribution uniformity (DU).
          type: number
        eu_percent:
          description: The emission uniformity (EU). It uses the emitter's `variation_coefficient` and
            `per_plant`.
          type: number
        flow_variation_limit_percent:
          default: 10.0
          description: The usual design limit.
          type: number
        pressure_variation_limit_percent:
          default: 20.0
          type: number
        pressure_variation_limit_applies:
          default: true
          description: False for compensating emitters, whose flow does not follow the pressure.
          type: boolean
      required:
      - flow_variation_percent
      - pressure_variation_percent
      - cu_percent
      - du_percent
      - eu_percent
      - flow_variation_limit_percent
      - pressure_variation_limit_percent
      - pressure_variation_limit_applies
      type: object
    ValidityInfo:
      description: Where a correlation applies. Bounds are inclusive; null is unlimited.
      properties:
        reynolds:
          anyOf:
          - maxItems: 2
            minItems: 2
            prefixItems:
            - type: number
            - anyOf:
              - type: number
              - type: 'null'
            type: array
          - type: 'null'
        relative_roughness:
          anyOf:
          - maxItems: 2
            minItems: 2
            prefixItems:
            - type: number
            - anyOf:
              - type: number
              - type: 'null'
            type: array
          - type: 'null'
        regimes:
          anyOf:
          - items:
              $ref: '#/components/schemas/Regime'
            type: array
          - type: 'null'
        stated:
          description: False where the source states no range.
          type: boolean
        description:
          type: string
        materials:
          anyOf:
          - items:
              type: string
            type: array
          - type: 'null'
        diameter_m:
          anyOf:
          - maxItems: 2
            minItems: 2
            prefixItems:
            - type: number
            - anyOf:
              - type: number
              - type: 'null'
            type: array
          - type: 'null'
      required:
      - reynolds
      - relative_roughness
      - regimes
      - stated
      - description
      - materials
      - diameter_m
      type: object
    ValveRequest:
      additionalProperties: false
      properties:
        id:
          anyOf:
          - maxLength: 64
            minLength: 1
            type: string
          - type: integer
          description: A name that no other link has.
        from:
          anyOf:
          - maxLength: 64
            minLength: 1
            type: string
          - type: integer
          description: The id of the node or source where the link starts.
        to:
          anyOf:
          - maxLength: 64
            minLength: 1
            type: string
          - type: integer
          description: The id of the node or source where the link ends.
        status:
          anyOf:
          - enum:
            - open
            - closed
            type: string
          - type: 'null'
          description: 'The link''s status: `open` or `closed`. A valve that is `open` is held fully open.'
        tag:
          anyOf:
          - maxLength: 255
            type: string
          - type: 'null'
          description: Any text of up to 255 characters, which is returned with the link's results.
        vertices:
          anyOf:
          - items:
              items:
                maximum: 1000000000000.0
                minimum: -1000000000000.0
                type: number
              maxItems: 2
              minItems: 2
              type: array
            maxItems: 10000
            type: array
          - type: 'null'
          description: A list of [x, y] points for the map. They are the bends between `from` and `to`.
        type:
          anyOf:
          - $ref: '#/components/schemas/ValveType'
          - type: string
          description: 'The valve''s type: `check`, `reducing`, `sustaining`, `flow_control`, `throttle`,
            `breaker` or `filter`.'
        setting:
          anyOf:
          - $ref: '#/components/schemas/Head'
            examples:
            - 30 m
            x-accepted: from -10000 to 100000 m
          - $ref: '#/components/schemas/Flow'
            examples:
            - 10 L/s
            x-accepted: from 0 to 100000 m3/s
          - type: number
          - type: 'null'
          description: The valve's setting. It is the pressure for a reducing or sustaining valve, the
            head loss for a breaker, the maximum flow for a flow-control valve, and the loss coefficient
            K for a throttle.
        diameter:
          anyOf:
          - $ref: '#/components/schemas/Length'
            examples:
            - 50 mm
            x-accepted: from 1e-05 to 100 m
          - type: 'null'
          description: The bore that the loss coefficient K refers to, such as "50 mm".
        minor_loss_coefficient:
          description: The loss coefficient K of the fully open valve. The default is 0.
          maximum: 1000000000.0
          minimum: 0
          type: number
          x-default: 0
        kv:
          anyOf:
          - maximum: 1000000.0
            minimum: 0.01
            type: number
          - type: 'null'
          description: The maker's Kv for the fully open valve (m3/h at 1 bar), in place of K or a throttle's
            setting.
        cv:
          anyOf:
          - maximum: 1000000.0
            minimum: 0.01
            type: number
          - type: 'null'
          description: The maker's Cv (US gpm at 1 psi), in place of `kv`.
        curve:
          anyOf:
          - items:
              $ref: '#/components/schemas/HeadPoint'
            maxItems: 200
            minItems: 1
            type: array
          - type: 'null'
          description: A filter's curve, as points of flow and head loss. They are joined by straight
            lines.
        fixed_direction:
          description: Whether a breaker's head always falls from `from` to `to`, whichever way the water
            flows, as in EPANET. The default is false.
          type: boolean
          x-default: false
      required:
      - id
      - from
      - to
      - type
      type: object
    ValveType:
      enum:
      - check
      - reducing
      - sustaining
      - flow_control
      - throttle
      - breaker
      - filter
      type: string
    Velocity:
      description: 'Velocity, in one of: m/s, cm/s, m/min, ft/s, ft/min.'
      anyOf:
      - type: string
      - $ref: '#/components/schemas/VelocityValue'
    VelocityValue:
      type: object
      properties:
        value:
          type: number
        unit:
          anyOf:
          - type: string
            enum:
            - m/s
            - cm/s
            - m/min
            - ft/s
            - ft/min
          - type: string
      required:
      - value
      - unit
      additionalProperties: false
    Volume:
      description: 'Volume, in one of: m3, L, dm3, mL, cm3, cc, gal, ft3.'
      anyOf:
      - type: string
      - $ref: '#/components/schemas/VolumeValue'
    VolumeValue:
      type: object
      properties:
        value:
          type: number
        unit:
          anyOf:
          - type: string
            enum:
            - m3
            - L
            - dm3
            - mL
            - cm3
            - cc
            - gal
            - ft3
          - type: string
      required:
      - value
      - unit
      additionalProperties: false
    WarningCode:
      properties:
        code:
          type: string
        severity:
          $ref: '#/components/schemas/Severity'
          description: The usual severity. An answer may give another one where the meaning says so.
        meaning:
          type: string
        unit:
          anyOf:
          - type: string
          - type: 'null'
          description: The unit of the values and limits in its places. It is null if they are plain numbers,
            or if there are none.
      required:
      - code
      - severity
      - meaning
      - unit
      type: object
    WarningList:
      properties:
        warnings:
          items:
            $ref: '#/components/schemas/WarningCode'
          type: array
      required:
      - warnings
      type: object
    WarningPlace:
      description: Where a warning applies.
      properties:
        kind:
          anyOf:
          - enum:
            - network
            - node
            - source
            - pipe
            - pump
            - valve
            - segment
            - suction
            - rising_main
            - manifold
            - section
            - block
            - lateral
            - opposite_lateral
            - emitter
            - take_off
            - line
            type: string
          - type: string
        id:
          anyOf:
          - type: string
          - type: 'null'
          description: The element's id, or its position from 0 if it has no id. It is null for the request
            as a whole.
        shift:
          anyOf:
          - type: string
          - type: 'null'
          description: The id of the shift. It is null outside a network, and with every outlet shut.
        value:
          anyOf:
          - type: number
          - type: 'null'
          description: The value here, in the warning's `unit`.
        limit:
          anyOf:
          - type: number
          - type: 'null'
          description: The limit here, in the warning's `unit`.
        part:
          anyOf:
          - type: string
          - type: 'null'
          description: 'At a node with a block: `manifold`, `lateral` or `opposite_lateral`, where that
            is known.'
      required:
      - kind
      - id
      - shift
      - value
      - limit
      - part
      type: object
    Water:
      description: Water at 1 atm.
      properties:
        density_kg_m3:
          type: number
        kinematic_viscosity_m2_s:
          type: number
        dynamic_viscosity_pa_s:
          type: number
        temperature_c:
          anyOf:
          - type: number
          - type: 'null'
        warnings:
          items:
            $ref: '#/components/schemas/Notice'
          type: array
      required:
      - density_kg_m3
      - kinematic_viscosity_m2_s
      - dynamic_viscosity_pa_s
      - temperature_c
      - warnings
      type: object
    Well:
      description: The water that the pipeline draws from, while it is pumped.
      properties:
        drawdown_m:
          type: number
        submergence_m:
          anyOf:
          - type: number
          - type: 'null'
          description: The depth of a submersible pump under the water. It is null without `pump_depth`.
        rising_main:
          anyOf:
          - $ref: '#/components/schemas/PipeResult'
          - type: 'null'
      required:
      - drawdown_m
      - submergence_m
      - rising_main
      type: object
    WellResult:
      description: A source with a `drawdown`.
      properties:
        id:
          type: string
        flow_m3_s:
          type: number
        drawdown_m:
          type: number
        water_level_m:
          description: The water level while the well is pumped.
          type: number
      required:
      - id
      - flow_m3_s
      - drawdown_m
      - water_level_m
      type: object
