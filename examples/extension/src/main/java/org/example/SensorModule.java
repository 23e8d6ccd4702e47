package org.example;

import org.yoctocfa.analysis.HostModule;

/** A model of a package {@code sensor}, whose readings only the hardware knows. */
public final class SensorModule implements HostModule {
  @Override
  public String name() {
    return "sensor";
  }

  @Override
  public String source() {
    return """
        return {
          serial() {
            return host.anyString();
          },
          read(done) {
            host.later(() => {
              if (host.maybe()) done(new Error(host.anyString()));
              else done(null, { celsius: host.anyNumber() });
            });
          },
        };
        """;
  }
}
