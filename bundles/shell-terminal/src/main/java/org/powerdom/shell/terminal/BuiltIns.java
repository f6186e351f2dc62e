package org.powerdom.shell.terminal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.felix.gogo.jline.Builtin;
import org.apache.felix.gogo.jline.Converters;
import org.apache.felix.gogo.jline.Posix;
import org.apache.felix.gogo.jline.Procedural;
import org.apache.felix.service.command.CommandProcessor;
import org.apache.felix.service.command.Converter;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceRegistration;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;

/** Registers Gogo's control flow, job control and text commands in their usual scope. */
@Component(service = {})
public final class BuiltIns {
  private final List<ServiceRegistration<?>> registrations = new ArrayList<>();

  /** Registers the commands, and the converter that lets a number stand for a bundle. */
  @Activate
  public BuiltIns(BundleContext context, @Reference CommandProcessor processor) {
    registrations.add(context.registerService(Converter.class, new Converters(context), null));
    register(context, new Procedural(), "each if not throw try until while break continue");
    register(context, new Builtin(), "format new set tac type jobs fg bg history");
    register(
        context,
        new Posix(processor),
        "cat cd clear date echo grep head ls pwd sleep sort tail wc");
  }

  @Deactivate
  void deactivate() {
    registrations.forEach(ServiceRegistration::unregister);
  }

  private void register(BundleContext context, Object commands, String names) {
    Map<String, Object> properties =
        Map.of(
            CommandProcessor.COMMAND_SCOPE,
            "gogo",
            CommandProcessor.COMMAND_FUNCTION,
            names.split(" "));
    registrations.add(
        context.registerService(Object.class, commands, FrameworkUtil.asDictionary(properties)));
  }
}
